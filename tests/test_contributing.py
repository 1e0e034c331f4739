import pytest

from tests.support import ROOT, needs, run


@needs("git", "bash")
@pytest.mark.parametrize(
    ("changed", "light"),
    [(["palettes/new.yaml"], True), (["palettes/old.yaml"], False), (["palettes/new.yaml", "README.md"], False)],
)
def test_only_a_pull_request_that_just_adds_palettes_is_spared_the_full_tests(changed, light, workdir):
    (workdir / "palettes").mkdir()
    run("git", "init")
    for files in ["palettes/old.yaml"], changed:
        for file in files:
            with (workdir / file).open("a") as text:
                text.write("more\n")
        run("git", "add", ".")
        run("git", "-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "Test")
    assert run(ROOT / "scripts" / "only-adds-palettes", "HEAD^") == f"{light}\n".lower()
