"""Every adapter under its protocol, for mypy to check. The product never imports this."""

from ontologic.datalog.engine import Engine
from ontologic.datalog.parallel import Runner
from ontologic.loading.protocols import Reader, Writer
from ontologic.services.checks.sparql import QueryLanguage
from ontologic.services.lattice.numi import Baseline
from ontologic.services.queries.store import RelationalStore
from ontologic.services.queries.translation import Translator

from .cluster import DaskRunner
from .engines.clingo import ClingoEngine
from .engines.native import NativeEngine
from .engines.pydatalog import PyDatalogEngine
from .engines.sparql import SparqlEngine
from .engines.sparql.numi import NuMi
from .engines.sql import DuckDBEngine, PostgresEngine, SQLiteEngine
from .readers.discovery import DiscoveryReader
from .readers.functional import FunctionalReader
from .readers.manchester import ManchesterReader
from .readers.obo import OboReader
from .readers.obographs import OboGraphsReader
from .readers.owlxml import OwlXmlReader
from .readers.rdf import RdfReader
from .readers.rf2 import Rf2Reader
from .readers.table import TableReader
from .readers.umls import UmlsReader
from .store import SqlStore, StoreReader
from .verify_query import SparqlQueries
from .writers.discovery import DiscoveryWriter
from .writers.functional import FunctionalWriter
from .writers.rf2 import Rf2Writer
from .writers.turtle import TurtleWriter

ENGINES: list[type[Engine]] = [
    NativeEngine,
    ClingoEngine,
    PyDatalogEngine,
    DuckDBEngine,
    SQLiteEngine,
    PostgresEngine,
    SparqlEngine,
]
READERS: list[type[Reader]] = [
    OboReader,
    FunctionalReader,
    RdfReader,
    OwlXmlReader,
    ManchesterReader,
    OboGraphsReader,
    DiscoveryReader,
    Rf2Reader,
    UmlsReader,
    StoreReader,
    TableReader,
]
WRITERS: list[type[Writer]] = [FunctionalWriter, TurtleWriter, DiscoveryWriter, Rf2Writer]
STORES: list[type[RelationalStore]] = [SqlStore]
RUNNERS: list[type[Runner]] = [DaskRunner]
BASELINES: list[type[Baseline]] = [NuMi]
QUERIES: list[type[QueryLanguage]] = [SparqlQueries]
TRANSLATORS: list[type[Translator]] = [
    PyDatalogEngine,
    DuckDBEngine,
    SQLiteEngine,
    PostgresEngine,
    SparqlEngine,
]
