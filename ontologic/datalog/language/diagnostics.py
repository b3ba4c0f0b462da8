"""Messages that point into a rule file."""

from ontologic.datalog.language.syntax import Rule, SolverRule, Span
from ontologic.support.errors import RuleError, UnsupportedRuleError

_SHOWN_COLUMNS = 160


def describe(span: Span, message: str) -> str:
    """The message under its file, line and column, then the source line with a caret."""
    if not span.line:
        return message
    skipped = max(0, span.column - _SHOWN_COLUMNS // 2) if len(span.source) > _SHOWN_COLUMNS else 0
    source = span.source[skipped : skipped + _SHOWN_COLUMNS].replace("\t", " ")
    indent = span.column - 1 - skipped
    carets = "^" * max(1, min(span.width, len(source) - indent))
    return (
        f"{span.file}:{span.line}:{span.column}: {message}\n"
        f"  {span.line} | {source}\n"
        f"  {' ' * len(str(span.line))} | {' ' * indent}{carets}"
    )


def rule_error(span: Span, message: str) -> RuleError:
    return RuleError(describe(span, message))


def unsupported(engine: str, rule: Rule | SolverRule, reason: str) -> UnsupportedRuleError:
    message = f"the {engine} engine cannot run this rule: {reason}"
    return UnsupportedRuleError(describe(rule.span, message))
