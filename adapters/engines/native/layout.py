"""The records that Python and the generated code both read. Every field has eight bytes."""

from enum import IntEnum

from ontologic.datalog.symbols import FIRST_NEGATIVE

UNIT_BYTES = 16  # a handle counts these from the start of the heap
MAX_HEAP_BYTES = UNIT_BYTES << 32
SIZE_CLASSES = 64
RETIRED_CAPACITY = 4096
BLOCK_BITS = 6  # threads share out a scan in blocks of this many slots or rows, as a power of two
BATCH_ROWS, BATCH_WORDS = 32, 8
SHORT_LIST = 16  # no index is built just to avoid walking lists of this length
NOT_WORTH_COMPARING = 2  # rows of a list
CLEARLY_SHORTER = 3  # times; the usual plan mostly tests rows that are in cache, the other does not
PADDING = FIRST_NEGATIVE - 1  # no value has this code
NOT_RUNNING = (1 << 63) - 1


class Shared(IntEnum):
    """The fields of the record that all threads share.

    Fields that are written often have a cache line to themselves.
    """

    STOP = 0  # a Stop
    EPOCH = 1
    HEAP_END = 2
    WORKERS = 3
    WORKER_COUNT = 4
    WORKER_BYTES = 5
    SPARE_CODES = 6  # the table that gives a slot to a code outside the dense range
    SPARE_COUNT = 7
    ORDER = 8  # the ranks of symbols, after their number; 0 for one that has none yet
    SERVICE = 9
    HEAP_TOP = 16
    SPARE_USED = 24
    FIELDS = 32


class Worker(IntEnum):
    """The fields of a thread's own record.

    The first five fields repeat facts of the run, to save a load.
    """

    SHARED = 0
    HEAP = 1
    LOWEST_CODE = 2
    DENSE_SLOTS = 3
    ALL_SLOTS = 4  # dense, spare, and a last one that is always empty
    CONCURRENT = 5
    RULE = 6
    CHUNK_TOP = 7
    CHUNK_END = 8
    QUEUE = 9
    QUEUE_TOP = 10
    QUEUE_END = 11
    RETIRED_COUNT = 12
    RECLAIM_AT = 13
    WAITING_COUNT = 14  # how many of the retired blocks wait for WAITING_EPOCH
    WAITING_EPOCH = 15
    SEEN_EPOCH = 16
    WALK_BUDGET = 17  # rows of long lists to walk before it asks for the alternatives' indexes
    FUEL = 18  # instructions to interpret before it asks for machine code
    FREE = 24  # the first free block of each size class
    BATCH = FREE + SIZE_CLASSES
    RETIRED = BATCH + BATCH_ROWS * BATCH_WORDS // 2
    TALLIES = RETIRED + RETIRED_CAPACITY  # one for each rule of the running kernel


class Stop(IntEnum):
    """The reasons for which a run stops.

    Of several reasons, the highest stands.
    """

    RUNNING = 0
    WANTS_INDEXES = 1
    WANTS_COMPILING = 2
    OUT_OF_SLOTS = 3
    OUT_OF_MEMORY = 4
    ASKED = 5


class Service(IntEnum):
    """What the generated code asks Python, about the values that it cannot handle itself."""

    COMPARE = 0
    NUMBER_OF = 1  # gives NOT_A_NUMBER for other symbols
    CODE_OF = 2
    NEGATE = 3


NOT_A_NUMBER = 1 << 32
