"""DEM tiles in the layout of GSI's downloads, on ground whose elevation is known everywhere."""

import io
import zipfile

import numpy as np

WEST, NORTH = 138.0, 36.0


def plane(lon, lat):
    """It falls 1 m in a second of longitude, and 2 m in one of latitude."""
    return 1500 - 3600 * (lon - WEST) - 7200 * (NORTH - lat)


def gml(points, columns, rows, *, east=0, south=0, cell=0.2, start=(0, 0), **said):
    """Its corner is `east` and `south` seconds from the origin, and `cell` is in seconds too.

    `points` are lines of the file, or elevations; None stands for those of the `plane`.
    """
    left, top = WEST + east / 3600, NORTH - south / 3600
    if points is None:
        lon, lat = ((np.arange(count) + 0.5) * cell / 3600 for count in (columns, rows))
        points = plane(left + lon, top - lat[:, None]).ravel().tolist()
    lines = "\n".join(p if isinstance(p, str) else f"地表面,{p:.2f}" for p in points)
    said = {"datum": "jgd2011", "date": "2016-10-01", "type": "5mメッシュ（標高）", **said}
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<Dataset xmlns:gml="http://www.opengis.net/gml/3.2"
 xmlns="http://fgd.gsi.go.jp/spec/2008/FGD_GMLSchema" gml:id="Dataset1">
<gml:name>基盤地図情報ダウンロードデータ（GML版）</gml:name>
<DEM gml:id="DEM001">
<devDate gml:id="a"><gml:timePosition>{said["date"]}</gml:timePosition></devDate>
<type>{said["type"]}</type>
<coverage gml:id="b"><gml:boundedBy><gml:Envelope srsName="fguuid:{said["datum"]}.bl">
<gml:lowerCorner>{top - rows * cell / 3600:.9f} {left:.9f}</gml:lowerCorner>
<gml:upperCorner>{top:.9f} {left + columns * cell / 3600:.9f}</gml:upperCorner>
</gml:Envelope></gml:boundedBy>
<gml:gridDomain><gml:Grid dimension="2" gml:id="c"><gml:limits><gml:GridEnvelope>
<gml:low>0 0</gml:low><gml:high>{columns - 1} {rows - 1}</gml:high>
</gml:GridEnvelope></gml:limits><gml:axisLabels>x y</gml:axisLabels></gml:Grid></gml:gridDomain>
<gml:rangeSet><gml:DataBlock><gml:tupleList>
{lines}
</gml:tupleList></gml:DataBlock></gml:rangeSet>
<gml:coverageFunction><gml:GridFunction>
<gml:sequenceRule order="+x-y">Linear</gml:sequenceRule>
<gml:startPoint>{start[0]} {start[1]}</gml:startPoint>
</gml:GridFunction></gml:coverageFunction></coverage></DEM></Dataset>
""".encode()


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
