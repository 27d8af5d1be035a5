# Sourced by the other scripts: installs what is missing, and sets ROOT, VENV and PYTHON.
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
VENV=${SUBERI_VENV:-$ROOT/.venv}
export QT_QPA_PLATFORM=offscreen

install_packages() {
  local missing=() package sudo=()
  for package in "$@"; do
    dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  echo "Installing ${missing[*]}"
  # One unreachable third-party source must not stop the install.
  "${sudo[@]}" apt-get update -qq || true
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

install_qgis() {
  install_packages qgis python3-qgis python3-rasterio python3-geopandas python3-scipy \
    python3-matplotlib fonts-noto-cjk
  # Only the distribution's own interpreter has PyQGIS.
  PYTHON=/usr/bin/python3
}

install_tools() {
  install_qgis
  install_packages python3-venv git xvfb xauth xdotool qttools5-dev-tools poppler-utils python3-openpyxl
  local stamp
  stamp=$VENV/installed-$(cksum <"$ROOT/scripts/requirements.txt" | cut -d' ' -f1)
  if [ ! -e "$stamp" ]; then
    [ -x "$VENV/bin/pip" ] || "$PYTHON" -m venv --system-site-packages "$VENV"
    # A newer NumPy would break the distribution's GDAL, pandas and matplotlib.
    "$VENV/bin/python" -m pip install -q -r "$ROOT/scripts/requirements.txt" \
      "numpy==$("$PYTHON" -c 'import numpy; print(numpy.__version__)')"
    touch "$stamp"
  fi
  PYTHON=$VENV/bin/python
}
