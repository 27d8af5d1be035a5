"""Small made-up files in the formats of ShakeMap and of K-NET."""

import numpy as np


def grid_xml(pga, *, west=137.0, north=37.0, step=0.5, unit="pctg", magnitude=6.8):
    """`pga` has its northern row first."""
    rows, columns = np.shape(pga)

    def wrapped(lon):
        return lon - 360 * (lon > 180)

    nodes = "\n".join(
        f"{wrapped(west + step * column):.4f} {north - step * row:.4f} 6.5 {value:g}"
        for (row, column), value in np.ndenumerate(pga)
    )
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<shakemap_grid xmlns="http://earthquake.usgs.gov/eqcenter/shakemap" event_id="test">
<event magnitude="{magnitude}" event_description="Made up" event_timestamp="2001-02-03T04:05:06"/>
<grid_specification lon_min="{west}" lon_max="{wrapped(west + step * (columns - 1))}"
 lat_min="{north - step * (rows - 1)}" lat_max="{north}" nlon="{columns}" nlat="{rows}"/>
<grid_field index="1" name="LON" units="dd"/>
<grid_field index="2" name="LAT" units="dd"/>
<grid_field index="3" name="MMI" units="intensity"/>
<grid_field index="4" name="PGA" units="{unit}"/>
<grid_data>
{nodes}
</grid_data>
</shakemap_grid>
""".encode()


def record(station, direction, peak, *, lon=138.0, lat=36.0, event="2001/02/03 04:05:00"):
    """Four seconds of a sine wave of `peak` gal, on an offset."""
    counts = np.rint(5000 + peak * 4000 * np.sin(np.arange(80) * np.pi / 10)).astype(int)
    samples = "\n".join("".join(f"{n:8d} " for n in row) for row in counts.reshape(-1, 8))
    return f"""Origin Time       {event}
Lat.              36.200
Long.             138.300
Depth. (km)       10
Mag.              6.8
Station Code      {station}
Station Lat.      {lat}
Station Long.     {lon}
Station Height(m) 100
Record Time       2001/02/03 04:05:20
Sampling Freq(Hz) 20Hz
Duration Time(s)  4
Dir.              {direction}
Scale Factor      2000(gal)/8000000
Max. Acc. (gal)   {peak:.3f}
Last Correction   2001/02/03 04:05:05
Memo.
{samples}
""".encode()


def csv_record(station, channels, *, rate=100, offset=-18.6):
    """NIED's CSV, from each channel's label and its samples in gal, which are put on an offset."""
    labels = ",".join(f"{label}(gal)" for label in channels)
    samples = np.column_stack(list(channels.values())) + offset
    rows = "\n".join(
        f"2001/02/03 04:05:{at / rate:05.2f},{at / rate:.2f}," + ",".join(f"{v:.3f}" for v in row)
        for at, row in enumerate(samples)
    )
    return f"""#K-NET CSV
#Event
#OriginTime,Latitude,Longitude,Depth(km),Magnitude
#2001/02/03 04:05:00,36.2,138.3,10,6.8
#Station
#Code,Latitude,Longitude,Height(m)
#{station},36.0,138.0,100
#Record
#SamplingFrequency(Hz)
#{rate}
#DurationTime(s)
#{len(samples) // rate}
#Offset
#{labels}
#{",".join([str(offset)] * len(channels))}
#Time,RelativeTime(s),{labels}
{rows}
""".encode()
