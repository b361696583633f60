"""The warehouse as an export sees it: only marts that are up to date."""

from duckdb import DuckDBPyConnection

from ukdemog.errors import UkdemogError
from ukdemog.export import sql
from ukdemog.warehouse import marts

_DEMO_NOTICE = "this is the demo's fictional data. Build with --data-dir to export your own."


class Source:
    """Gathers the notices that the user should see about the marts that were read."""

    def __init__(self, connection: DuckDBPyConnection) -> None:
        self.connection = connection
        self.marts = marts(connection)
        self.notices: list[str] = []

    def notify(self, notice: str) -> None:
        if notice not in self.notices:
            self.notices.append(notice)

    def has_rows(self, name: str) -> bool:
        """Whether the mart is built and filled. One that is stale is refused."""
        mart = self.marts.get(name)
        if mart is None:
            return False
        if mart.is_stale:
            raise UkdemogError(
                f"{name} is stale: its inputs or vars have changed since it was built. Run "
                "`ukdemog build`, then export again."
            )
        if mart.is_demo:
            self.notify(_DEMO_NOTICE)
        return bool(sql.values(self.connection, f"select 1 from {sql.identifier(name)} limit 1"))

    def holds_an_index(self, name: str) -> bool:
        mart = sql.identifier(name)
        return "is_index" in sql.column_types(self.connection, f"from {mart}") and bool(
            sql.values(self.connection, f"select 1 from {mart} where is_index limit 1")
        )

    def mention_weighted_means(self, what: str) -> None:
        """Under the default method a hospital's people and births are an index too."""
        if not self.has_rows("catchment_shares"):
            return
        if self.distinct("method", "catchment_shares") == ["provider_share"]:
            self.notify(
                f"in {what}, a hospital's figures are a weighted mean of districts and not a head "
                "count: use only their growth, or build with catchment_method district_share."
            )

    def require(self, *names: str, layout: str, folders: str) -> None:
        for name in names:
            if name not in self.marts:
                raise UkdemogError(
                    f"Cannot export {layout}: {name} has not been built. Run `ukdemog build`."
                )
            if not self.has_rows(name):
                raise UkdemogError(
                    f"Cannot export {layout}: {name} is empty. It needs a build whose data folder "
                    f"has {folders}."
                )

    def distinct(self, column: str, mart: str) -> list[str]:
        return sql.values(self.connection, f"select distinct {column} from {mart} order by 1")

    def years(self, relation: str) -> list[int]:
        return sql.values(self.connection, f"select distinct year from {relation} order by 1")

    def boundary_suffix(self) -> str:
        """The boundary year as ONS's headers have it: the 23 of LAD23."""
        years = sql.values(
            self.connection,
            """
            select vars ->> 'boundary_year' from ukdemog_audit.model_status
            where model = 'stg_district_overlaps'
            """,
        )
        if not years or years[0] is None:
            raise UkdemogError("This warehouse records no boundary year. Run `ukdemog build`.")
        return str(years[0])[-2:]
