namespace PvTwin.Core;

/// <summary>Creates files for secrets and personal data.</summary>
internal static class PrivateFile
{
    /// <summary>Creates a file that only its owner can read. The file must not exist yet.</summary>
    public static FileStream Create(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        return new FileStream(path, options);
    }
}
