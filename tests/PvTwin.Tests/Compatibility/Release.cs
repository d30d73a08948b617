using System.CommandLine;
using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using PvTwin.Cli;

namespace PvTwin.Tests.Compatibility;

/// <summary>The files that were frozen with a release, each under gzip. They are never changed.</summary>
internal sealed record Release(string Name)
{
    private static readonly string Folder = Path.Join(Repository.Root, "tests/PvTwin.Tests/Compatibility/Releases");

    public static IEnumerable<string> Names =>
        Directory.GetDirectories(Folder).Select(folder => Path.GetFileName(folder));

    /// <summary>Each command with each of its arguments and flags, a line each.</summary>
    public static IEnumerable<string> CommandLines() =>
        Commands
            .Root()
            .Subcommands.SelectMany(command =>
                command.Children.Select(part =>
                    $"{command.Name} {part.Name}{(part is Option { Required: true } ? " (required)" : "")}"
                )
            );

    public string PathOf(string file) => Path.Join(Folder, Name, file + ".gz");

    public string Text(string file)
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(PathOf(file)), CompressionMode.Decompress));
        return reader.ReadToEnd();
    }

    public JsonNode Json(string file) => JsonNode.Parse(Text(file))!;

    public void Write(string file, string text)
    {
        Directory.CreateDirectory(Path.Join(Folder, Name));
        using var output = new GZipStream(
            new FileStream(PathOf(file), FileMode.CreateNew),
            CompressionLevel.SmallestSize
        );
        output.Write(Encoding.UTF8.GetBytes(text));
    }
}
