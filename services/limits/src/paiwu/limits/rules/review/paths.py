"""Where a unit or a source stands in the application, for the field of a problem."""

from paiwu.rulebooks.site import Site, Stream, Unit


def unit_path(site: Site, unit: Unit) -> str:
    return f"plant.units[{site.units.index(unit)}]"


def stream_path(site: Site, stream: Stream) -> str:
    own = [other for other in site.streams if other.unit is stream.unit]
    return f"{unit_path(site, stream.unit)}.sources[{own.index(stream)}]"
