namespace PvTwin.Hosting.Postgres;

/// <summary>The environment variables with which an operator chooses a PostgreSQL.</summary>
internal static class PostgresVariables
{
    /// <summary>The connection string of a running server. With it, no private one is started.</summary>
    public const string Connection = "ConnectionStrings__PvTwin";

    /// <summary>The folder of the programs that run the private server.</summary>
    public const string BinFolder = "PVTWIN_POSTGRES_BIN";
}
