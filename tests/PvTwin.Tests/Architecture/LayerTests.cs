using System.Text.RegularExpressions;

namespace PvTwin.Tests.Architecture;

/// <summary>
/// A folder may use only the folders before it, so none can be in a circle. The order is the one in
/// docs/architecture.md, which therefore cannot fall behind the code.
/// </summary>
public sealed partial class LayerTests
{
    public static TheoryData<string> Projects => ["PvTwin.Model", "PvTwin.Formats", "PvTwin"];

    [Theory]
    [MemberData(nameof(Projects))]
    public void Every_folder_has_one_place_among_the_layers(string name)
    {
        using var project = new SourceProject(name);

        LayersOf(name).ShouldBe(project.Folders, ignoreOrder: true, "List each folder in docs/architecture.md.");
        project.UnplacedTypes.ShouldBeEmpty();
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folder_uses_one_that_comes_after_it(string name)
    {
        using var project = new SourceProject(name);

        Violations(project.Uses(), LayersOf(name)).ShouldBeEmpty();
    }

    /// <summary>Otherwise two parents could use each other through their subfolders.</summary>
    [Theory]
    [MemberData(nameof(Projects))]
    public void The_subfolders_of_a_folder_stand_together(string name)
    {
        var layers = LayersOf(name);
        foreach (var parent in layers.Select(Path.GetDirectoryName).Where(parent => parent != "").Distinct())
        {
            bool IsWithin(string folder) => $"{folder}/".StartsWith($"{parent}/", StringComparison.Ordinal);

            var between = layers[layers.FindIndex(IsWithin)..layers.FindLastIndex(IsWithin)];
            between.Where(folder => !IsWithin(folder)).ShouldBeEmpty();
        }
    }

    [Theory]
    [InlineData("PvTwin.Model", "Twin/Simulation", "Twin/Accounting")]
    [InlineData("PvTwin.Formats", "Tables", "Meters")]
    [InlineData("PvTwin", "Streams", "Web/Owners")]
    public void A_use_against_the_order_is_found(string name, string used, string user)
    {
        using var project = new SourceProject(name);
        List<string> usedLast = [.. LayersOf(name).Except([used]), used];

        Violations(project.Uses(), usedLast).ShouldContain(use => use.From == user && use.To == used);
    }

    [Fact]
    public void The_simulation_knows_no_money()
    {
        using var model = new SourceProject("PvTwin.Model");
        string[] money = ["Finance", "Twin/Tariffs", "Twin/Accounting"];

        model.Uses().Where(use => use.From == "Twin/Simulation" && money.Contains(use.To)).ShouldBeEmpty();
    }

    private static IEnumerable<FolderUse> Violations(IEnumerable<FolderUse> uses, List<string> layers) =>
        uses.Where(use => layers.IndexOf(use.To) > layers.IndexOf(use.From));

    /// <summary>The folders in the first column of the table under the project's heading.</summary>
    private static List<string> LayersOf(string project)
    {
        var firstCells = File.ReadLines(Path.Join(Repository.Root, "docs/architecture.md"))
            .SkipWhile(line => line != $"### {project}")
            .SkipWhile(line => !line.StartsWith('|'))
            .TakeWhile(line => line.StartsWith('|'))
            .Select(row => row.Split('|')[1]);
        return [.. firstCells.SelectMany(cell => InBackticks().Matches(cell)).Select(name => name.Groups[1].Value)];
    }

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex InBackticks();
}
