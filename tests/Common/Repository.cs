namespace PvTwin.Testing;

internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>
    /// A real export, which the project may not ship. The test is skipped unless the file is in the folder that
    /// PVTWIN_REAL_DATA names, or in shared/data beside the checkout.
    /// </summary>
    public static string RealFile(string relativePath)
    {
        var folder = Environment.GetEnvironmentVariable("PVTWIN_REAL_DATA") ?? Path.Join(Root, "../shared/data");
        var path = Path.Join(folder, relativePath);
        Assert.SkipUnless(File.Exists(path), $"The real file {relativePath} is not here.");
        return path;
    }

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Join(folder.FullName, "PvTwin.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
