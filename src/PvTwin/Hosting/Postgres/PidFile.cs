namespace PvTwin.Hosting.Postgres;

/// <summary>
/// The file in which a running server describes itself. A line is missing while the server is starting, and the file
/// may outlive the server.
/// </summary>
internal sealed class PidFile(string[] lines)
{
    private const int ProcessIdLine = 0;
    private const int ClusterFolderLine = 1;
    private const int SocketFolderLine = 4;

    public string? ProcessId => lines.ElementAtOrDefault(ProcessIdLine);

    public string? ClusterFolder => lines.ElementAtOrDefault(ClusterFolderLine);

    public string? SocketFolder => lines.ElementAtOrDefault(SocketFolderLine);

    public static string PathIn(string clusterFolder) => Path.Join(clusterFolder, "postmaster.pid");

    public static PidFile ReadIn(string clusterFolder) => new(File.ReadAllLines(PathIn(clusterFolder)));
}
