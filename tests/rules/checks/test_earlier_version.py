import ontologic

MOVED = """
%! check: moved
%! identity: Class
moved(Class, Parent) :- is_a(Class, Parent), earlier_class(Class), not earlier_is_a(Class, Parent).
"""


def version(path, **parents):
    stanzas = (f"[Term]\nid: EX:{n}\nname: {n}\nis_a: EX:{p}\n" for n, p in parents.items())
    path.write_text("ontology: ex\n" + "".join(stanzas))
    return path


def subjects(*arguments, **options):
    return [finding.subject for finding in ontologic.check(*arguments, **options)]


def test_cached_findings_follow_the_earlier_version(tmp_path):
    new, old = version(tmp_path / "new.obo", a="r"), tmp_path / "old.obo"
    for lost in "bcb":
        version(old, a="r", **{lost: "r"})
        assert subjects(new, only=["vanished-term"], since=old) == [f"EX:{lost}"]
        assert subjects(new, only=["vanished-term"]) == []


def test_a_users_check_sees_both_versions(tmp_path):
    (rules := tmp_path / "moved.lp").write_text(MOVED)
    old = version(tmp_path / "old.obo", a="r", b="r")
    new = version(tmp_path / "new.obo", c="r", b="a", a="r")
    assert subjects(new, rules=[rules], only=["moved"], since=old) == ["EX:b"]
