using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PvTwin.Model.Tests.Net;

/// <summary>
/// A safety net: whole results for many systems on a fixed day, as version 0.1.0 gave them. It shows that a figure has
/// changed, not that it is right. After a change that is meant, PVTWIN_WRITE_NET=1 writes the files anew.
/// </summary>
public sealed class NetTests
{
    private const int MaxDifferencesShown = 15;

    public static TheoryData<string> Names => [.. NetSystems.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_figures_and_words_are_those_in_the_net(string name)
    {
        var results = NetSystems.ResultsOf(name);
        var path = Path.Join(Repository.Root, "tests/PvTwin.Model.Tests/Net/Results", $"{name}.json.gz");
        if (Environment.GetEnvironmentVariable("PVTWIN_WRITE_NET") == "1")
        {
            Write(path, results);
        }

        var differences = NetComparison.Differences(Read(path), results).ToList();

        differences.Take(MaxDifferencesShown).ShouldBeEmpty($"{differences.Count} values differ.");
    }

    [Theory]
    [InlineData("""{"npvEur":100.00}""", """{"npvEur":100.01,"added":1}""", 0)]
    [InlineData("""{"npvEur":100000.00}""", """{"npvEur":100000.02}""", 1)]
    [InlineData("""{"npvEur":{"p10":100000.00}}""", """{"npvEur":{"p10":100000.02}}""", 1)]
    [InlineData("""{"share":0.5}""", """{"share":0.5001}""", 1)]
    [InlineData("""{"on":"2030-01-01","gone":null}""", """{"on":"2030-01-02"}""", 2)]
    [InlineData("""{"years":[1,2]}""", """{"years":[1,2,3]}""", 1)]
    public void The_net_lets_through_a_cent_and_a_new_field_and_no_more(string held, string actual, int count) =>
        NetComparison.Differences(JsonNode.Parse(held), JsonNode.Parse(actual)).Count().ShouldBe(count);

    private static JsonNode Read(string path)
    {
        using var file = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        return JsonNode.Parse(file)!;
    }

    private static void Write(string path, JsonNode results)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = new GZipStream(File.Create(path), CompressionLevel.SmallestSize);
        JsonSerializer.Serialize(file, results);
    }
}
