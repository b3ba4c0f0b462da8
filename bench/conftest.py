from bench.harness import REPORT


def pytest_addoption(parser):
    parser.addoption("--seeds", default="1", help="seeds of the synthetic workloads, as 1,2,3")
    parser.addoption("--scale", type=float, default=1.0, help="size of the synthetic workloads")
    parser.addoption("--ontology", help="an EL ontology of yours, to classify beside the peers")
    parser.addoption("--releases", nargs=2, help="an old and a new release, to score `suggest` on")


def pytest_terminal_summary(terminalreporter):
    terminalreporter.section("side by side")
    for line in REPORT:
        terminalreporter.write_line(line)
