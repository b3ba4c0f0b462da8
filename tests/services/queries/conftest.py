from tests.services.checks.conftest import empty_project

__all__ = ["empty_project"]
