"""The main job through the toolbox, on the synthetic site."""

import demo_site


def run_chain(folder, run):
    dem, package = folder / "synthetic_dem.tif", folder / "site.gpkg"
    demo_site.write_site(dem, package)

    def read(layer):
        return f"{package}|layername={layer}"

    def write(layer):
        return f"ogr:dbname='{package}' table=\"{layer}\" (geom)"

    def step(algorithm, output, *, report=True, **parameters):
        if report:
            parameters["REPORT"] = folder / f"{algorithm}.html"
        run(algorithm, OUTPUT=write(output), **parameters)

    logs = {
        "BOREHOLES": read("boreholes"),
        "COLLAR_FIELD": "collar",
        "WATER_FIELD": "water_dep",
        "SLIP_FIELD": "slip_dep",
    }
    section = {"SECTIONS": read("sections"), "WATER": read("water"), **logs}
    inventory = {"LANDSLIDES": read("landslides"), "DEM": dem, "WATER_RATIO": 0.3}
    step("buildsections", "sections", report=False, LINES=read("lines"), DEM=dem)
    step(
        "boreholesurfaces",
        "drilled_sections",
        SECTIONS=read("sections"),
        CROWN=demo_site.CROWN,
        TOE=demo_site.TOE,
        WATER_OUTPUT=write("water"),
        SLIPS_OUTPUT=write("slips"),
        **logs,
    )
    step("backanalysis", "back_analysed", SLIPS=read("slips"), F0=0.98, **section)
    step(
        "safetyfactor",
        "safety_factors",
        SLIPS=read("back_analysed"),
        SLICE_TABLE=write("slices"),
        REPORT_PDF=folder / "safetyfactor.pdf",
        **section,
    )
    step("seismicphip", "seismic_check", SLIPS=read("back_analysed"), PGA=400, **section)
    step(
        "landslidesections",
        "estimated_sections",
        report=False,
        SLIPS_OUTPUT=write("estimated_slips"),
        **inventory,
    )
    step("screenlandslides", "screened", PGA=400, **inventory)
    return read
