"""DXF drawings and borehole logs, written by hand for the importers' tests."""


def _pairs(*pairs):
    return "".join(f"{code}\n{value}\n" for code, value in pairs)


def polyline(layer, points, closed=False):
    """A point is (x, y), or (x, y, bulge)."""
    vertices = [pair for point in points for pair in zip((10, 20, 42), point)]
    return _pairs((0, "LWPOLYLINE"), (8, layer), (90, len(points)), (70, int(closed)), *vertices)


def segments(layer, points):
    """Separate LINEs, out of order, and every other one drawn backwards."""
    pieces = [(a, b)[:: (-1) ** n] for n, (a, b) in enumerate(zip(points, points[1:]))]
    return "".join(
        _pairs((0, "LINE"), (8, layer), *zip((10, 20, 11, 21), (*a, *b)))
        for a, b in pieces[1::2] + pieces[::2]
    )


def spline(layer, points):
    """By fit points alone."""
    fits = [pair for point in points for pair in zip((11, 21), point)]
    return _pairs((0, "SPLINE"), (8, layer), (71, 3), (74, len(points)), *fits)


def circle(layer, x, y, radius, *angles):
    """An ARC if it has angles."""
    values = zip((10, 20, 40, 50, 51), (x, y, radius, *angles))
    return _pairs((0, "ARC" if angles else "CIRCLE"), (8, layer), *values)


def text(layer, words, x=0, y=0):
    return _pairs((0, "TEXT"), (8, layer), (10, x), (20, y), (40, 1), (1, words))


def insert(layer, name, x=0, y=0, scale=1, copies=1):
    values = zip((10, 20, 41, 42, 70, 71), (x, y, scale, scale, copies, copies))
    return _pairs((0, "INSERT"), (8, layer), (2, name), *values)


def invisible(entity):
    return entity.replace("\n8\n", "\n60\n1\n8\n", 1)


def drawing(*entities, unit=6, blocks=None, frozen=(), off=()):
    states = [*((name, 1, 7) for name in frozen), *((name, 0, -7) for name in off)]
    layers = "".join(_pairs((0, "LAYER"), *zip((2, 70, 62), state)) for state in states)
    tables = _pairs((0, "TABLE"), (2, "LAYER")) + layers + _pairs((0, "ENDTAB"))
    defined = "".join(
        _pairs((0, "BLOCK"), (8, 0), (2, name), (10, 0), (20, 0)) + body + _pairs((0, "ENDBLK"))
        for name, body in (blocks or {}).items()
    )
    header = _pairs((9, "$DWGCODEPAGE"), (3, "ANSI_1252"), (9, "$INSUNITS"), (70, unit))
    parts = {"HEADER": header, "TABLES": tables, "BLOCKS": defined, "ENTITIES": "".join(entities)}
    return "".join(
        _pairs((0, "SECTION"), (2, name)) + body + _pairs((0, "ENDSEC"))
        for name, body in parts.items()
    ) + _pairs((0, "EOF"))


def sima(points, *more):
    """A point is (north, east, height), and is numbered from 1."""
    rows = (f"A01,{n},P{n},{x},{y},{h}," for n, (x, y, h) in enumerate(points, start=1))
    return "\r\n".join(["G00,03,現場,", "Z00,座標ﾃﾞｰﾀ,", "A00,", *rows, "A99,", *more, ""])


def landxml(body, units='<Metric linearUnit="meter"/>'):
    """`body` is what one alignment holds."""
    return (
        '<?xml version="1.0"?>\n<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2">\n'
        f'<Units>{units}</Units>\n<Alignments><Alignment name="A">{body}</Alignment></Alignments>'
        "</LandXML>"
    )


def cross_section(station=0, **surfaces):
    lists = "".join(
        f'<CrossSectSurf name="{name}"><PntList2D>{points}</PntList2D></CrossSectSurf>\n'
        for name, points in surfaces.items()
    )
    return f'<CrossSects><CrossSect sta="{station}">{lists}</CrossSect></CrossSects>'


def borehole_xml(
    name="B-1", readings=(), *, lon=(138, 0, 0), lat=(36, 0, 0), datum="02", collar=100
):
    """Version 4.00. A reading is (date, depth)."""

    def tags(**values):
        return "".join(f"<{tag}>{value}</{tag}>\n" for tag, value in values.items())

    angles = {
        f"{axis}_{part}": value
        for axis, values in (("経度", lon), ("緯度", lat))
        for part, value in zip("度分秒", values)
    }
    water = "".join(
        tags(孔内水位=tags(孔内水位_測定年月日=day, 孔内水位_孔内水位=depth))
        for day, depth in readings
    )
    heading = tags(
        ボーリング名=name,
        経度緯度情報=tags(**angles, 測地系=datum),
        ボーリング基本情報=tags(孔口標高=collar, 総削孔長=30),
    )
    return (
        '<?xml version="1.0" encoding="Shift_JIS"?>\n'
        '<!DOCTYPE ボーリング情報 SYSTEM "BED0400.DTD">\n'
        '<ボーリング情報 DTD_version="4.00">'
        f"{tags(標題情報=heading, コア情報=water)}</ボーリング情報>"
    )
