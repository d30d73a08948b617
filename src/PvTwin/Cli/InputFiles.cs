using PvTwin.Formats.Meters;
using PvTwin.Model;

namespace PvTwin.Cli;

internal static class InputFiles
{
    /// <summary>Reads a file or a pipe up to the size limit, and names it in any refusal.</summary>
    public static T Read<T>(string path, Func<byte[], T> read)
    {
        try
        {
            if (!File.Exists(path))
            {
                throw InvalidInputException.ForWhole(
                    Directory.Exists(path) ? "this is a folder. Name a file." : "there is no such file."
                );
            }

            using var file = File.OpenRead(path);
            MeterFile.RequireSize(file.CanSeek ? file.Length : 0);
            using var bytes = new MemoryStream(file.CanSeek ? (int)file.Length : 0);
            var buffer = new byte[1 << 16];
            for (int count; bytes.Length <= MeterFile.MaxBytes && (count = file.Read(buffer)) > 0; )
            {
                bytes.Write(buffer, 0, count);
            }

            return read(bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray());
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(path);
        }
    }
}
