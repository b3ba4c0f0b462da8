"""Generated code for arithmetic and order on the codes of ontologic.datalog.symbols."""

from ontologic.datalog.symbols import FIRST_NEGATIVE

from ...llvm.ir import Cell, Function, Label, Value
from .layout import NOT_A_NUMBER, Service, Shared
from .routines import Code, routine

_PLAIN = {"+": "add", "-": "sub", "*": "mul", "&": "and", "?": "or", "^": "xor"}


def _is_symbol(value: Value) -> Value:
    return value.below(FIRST_NEGATIVE)


def _small_number(value: Value) -> Value:
    return (value < 0).choose(~value, value | 1 << 31)


def to_number(code: Code, value: Value, undefined: Label) -> Value:
    number = code.local("i32", _small_number(value))
    with code.when(_is_symbol(value), rare=True):
        answer = code.ask(Service.NUMBER_OF, value)
        code.jump_if(answer.equals(NOT_A_NUMBER), undefined)
        number.set(answer.to("i32"))
    return number.get()


def from_number(code: Code, number: Value) -> Value:
    value = code.local("i32", (number >= 0).choose(~number, number & 0x7FFFFFFF))
    with code.when(number < -FIRST_NEGATIVE, rare=True):
        value.set(code.ask(Service.CODE_OF, number).to("i32"))
    return value.get()


def operate(code: Code, operator: str, operands: list[Value], undefined: Label) -> Value:
    if operator == "-" and len(operands) == 1:
        return _negated(code, operands[0], undefined)
    left, *others = (to_number(code, each, undefined) for each in operands)
    if not others:
        return from_number(code, ~left if operator == "~" else (left < 0).choose(left * -1, left))
    (right,) = others
    if operator in _PLAIN:
        return from_number(code, left.apply(_PLAIN[operator], right))
    if operator == "**":
        code.jump_if(left.equals(0) & (right < 0), undefined)
        return from_number(code, code.call(power(), "i32", code.worker, left, right))
    code.jump_if(right.equals(0), undefined)
    # In 64 bits, since the processor traps on the least number divided by -1.
    wide = left.to("i64", signed=True), right.to("i64", signed=True)
    return from_number(
        code, wide[0].apply("sdiv" if operator == "/" else "srem", wide[1]).to("i32")
    )


def _negated(code: Code, value: Value, undefined: Label) -> Value:
    """clingo negates names too."""
    result = code.local("i32", from_number(code, _small_number(value) * -1))
    with code.when(_is_symbol(value), rare=True):
        result.set(code.ask(Service.NEGATE, value).to("i32"))
        code.jump_if(result.get().equals(0), undefined)
    return result.get()


@routine
def power(name: str) -> Function:
    code = Code(name, "i32", ["i32", "i32"])
    base, exponent = (code.local("i32", each) for each in code.arguments)
    result = code.local("i32", (exponent.get() >= 0).to("i32"))
    with code.loop() as done:
        code.jump_if(exponent.get() <= 0, done)
        result.set(result.get() * (exponent.get() & 1).differs(0).choose(base.get(), 1))
        base.set(base.get() * base.get())
        exponent.set(exponent.get() >> 1)
    code.finish(result.get())
    return code


def call(code: Code, python: Value, arguments: list[Value], none: Label) -> tuple[Value, Value]:
    """The address and number of the values of an @function.

    Python answers with its only value, or the complemented address of a count and values.
    """
    answer = code.call(python, "i64", *arguments)
    code.jump_if(answer.equals(0), none)
    rows, count = (
        code.local("ptr", code.local("i32", answer.to("i32")).address),
        code.local("i32", 1),
    )
    with code.when(answer < 0):
        several = code.compute("ptr", f"inttoptr {~answer} to ptr")
        count.set(Cell(several, "i32").get())
        rows.set(several + 4)
    return rows.get(), count.get().to("i64")


def precedes(code: Code, left: Value, right: Value) -> Value:
    """Whether `left` comes strictly first. Numbers from 0 and ranked symbols are quick."""
    result, done, slow = code.local("i1", left > right), code.label(), code.label()
    code.jump_if((left & right) < 0, done)
    order = code.shared(Shared.ORDER, "ptr").get("acquire")
    size = Cell(order, "i32").get()
    code.jump_if(~(left.below(size) & right.below(size)), slow, (1, 100))
    ranks = [Cell(order + each.to("i64") * 4, "i32").get() for each in (left, right)]
    result.set(ranks[0] < ranks[1])
    code.jump_if(ranks[0].differs(0) & ranks[1].differs(0), done, (100, 1))
    code.place(slow)
    result.set(code.call(precedes_unranked(), "i1", code.worker, left, right))
    code.place(done)
    return result.get()


@routine
def precedes_unranked(name: str) -> Function:
    code = Code(name, "i1", ["i32", "i32"])
    left, right = code.arguments
    with code.when(left.equals(right) | ~(_is_symbol(left) | _is_symbol(right))):
        code.finish(_small_number(left) < _small_number(right))
    code.finish(code.ask(Service.COMPARE, left, right).differs(0))
    return code


def compare(code: Code, operator: str, left: Value, right: Value) -> Value:
    if operator in ("=", "!="):
        return left.equals(right) if operator == "=" else left.differs(right)
    if operator in (">", "<="):
        left, right = right, left
    before = precedes(code, left, right)
    return before if operator in ("<", ">") else ~before
