#!/usr/bin/env python3
"""Record the start of a cell of cells/ in ns-3.37 as a replay case: record.py CELL SECONDS FOLDER."""
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

sys.dont_write_bytecode = True
import table

EVENTS = ("attempt", "internal-collision", "delivered", "failed", "discarded", "blocked")
TABLES = dict(VO="voice", VI="video", BE="best_effort", BK="background")
MARGIN = 0.02  # seconds of further draws and errors, so that a replay does not run out at the end


def clock(nanos):
    return f"{nanos // 10**9}.{nanos % 10**9:09d}"


def model(cell, seconds, has_errors):
    lines = [f"# {cell['about']}", 'controller = "dcf"', 'rules = "ns3"', "collide_at_sensing = true",
             f'phy = "{cell["phy"]}"', f'access = "{cell["access"]}"',
             *(f"{name} = {cell[name]}" for name in ("width_mhz", "streams", "guard_ns", "attempts")),
             f"long_attempts = {cell['attempts']}", f"block_ack_window = {cell['window']}",
             f"block_ack_resets_failures = {str(cell['block_ack_resets_failures']).lower()}",
             'arrivals = "arrivals.csv"', 'backoffs = "backoffs.csv"', *['errors = "errors.csv"'] * has_errors,
             "warmup = 0", f"seconds = {seconds}"]
    for category, name in TABLES.items():
        lines += ["", f"[{name}]", *(f"{key} = {value}" for key, value in cell["categories"][category].items())]
    for node, mcs in enumerate(cell["mcs"]):
        lines += ["", "[access_point]" if node == cell["nodes"] - 1 else f"[group.sta{node}]", f"mcs = {mcs}"]
    return "\n".join(lines) + "\n"


def record(cell, seconds, folder):
    with tempfile.NamedTemporaryFile("r") as trace:
        table.simulate(cell | dict(warmup=0, seconds=seconds + MARGIN), trace=trace.name)
        log = [(int(time), int(node), category, event, more) for time, node, category, event, *more in map(str.split, trace)]
    end = round(seconds * 1e9)
    packets = defaultdict(int)
    for time, node, category, event, more in log:
        if event in EVENTS and 0 < time < end:
            packets[time, node, category, event] += 1 if event == "internal-collision" else len(more)
    # A replay draws for every queue at time 0, where ns-3's counters ran out long before, but for one.
    first = {(node, category): more[0] for time, node, category, event, more in log if event == "backoff" and time == 0}
    draws = [(node, c, first.get((node, c), 0)) for node in range(cell["nodes"]) for c in TABLES]
    draws += [(node, category, more[0]) for time, node, category, event, more in log if event == "backoff" and time > 0]
    errors = [(node, more[0]) for _, node, _, event, more in log if event == "error"]
    tables = {
        "arrivals": [("time_s", "node", "bytes", "to", "category")] + [
            (clock(time), node, *more, category) for time, node, category, event, more in log if event == "arrive" and time < end],
        "backoffs": [("node", "category", "slots")] + draws,
        "expected": [("time_s", "node", "category", "event", "packets")] + [
            (clock(time), *rest, count) for (time, *rest), count in packets.items()],
    } | ({"errors": [("node", "frame")] + errors} if errors else {})
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "model.toml").write_text(model(cell, seconds, bool(errors)))
    for name, rows in tables.items():
        (folder / f"{name}.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows))


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    record(table.cells()[sys.argv[1]], float(sys.argv[2]), Path(sys.argv[3]))
