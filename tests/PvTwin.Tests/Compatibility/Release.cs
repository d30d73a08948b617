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
    public static IEnumerable<string> CommandLines()
    {
        foreach (var command in Commands.Root().Subcommands)
        {
            foreach (var part in command.Children)
            {
                var note = part is Option { Required: true } ? " (required)" : "";
                yield return $"{command.Name} {part.Name}{note}";
            }
        }
    }

    public string PathOf(string file) => Path.Join(Folder, Name, file + ".gz");

    public string Text(string file) => Unpacked(PathOf(file));

    public JsonNode Json(string file) => JsonNode.Parse(Text(file))!;

    /// <summary>
    /// The OpenAPI document that the released program serves. That of 0.1.0 was frozen from a Debug build, which left
    /// out that a correction's parts may be null and what a price window holds; so the served one is kept as well.
    /// </summary>
    public JsonNode ServedApi()
    {
        var served = Path.Join(Folder, "../Served", Name, "openapi.json.gz");
        return File.Exists(served) ? JsonNode.Parse(Unpacked(served))! : Json("openapi.json");
    }

    public void Write(string file, string text)
    {
        Directory.CreateDirectory(Path.Join(Folder, Name));
        var stream = new FileStream(PathOf(file), FileMode.CreateNew);
        using var output = new GZipStream(stream, CompressionLevel.SmallestSize);
        output.Write(Encoding.UTF8.GetBytes(text));
    }

    private static string Unpacked(string path)
    {
        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        return reader.ReadToEnd();
    }
}
