using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using PvTwin.Formats.Json;
using PvTwin.Model;

namespace PvTwin.Tests.Architecture;

public sealed class ProjectTests
{
    private static readonly Assembly Model = typeof(SystemEvent).Assembly;
    private static readonly Assembly Formats = typeof(TwinJson).Assembly;

    private static List<string> Uses(Assembly assembly) =>
        [.. assembly.GetReferencedAssemblies().Select(name => name.Name!)];

    [Fact]
    public void The_model_uses_no_other_project_no_framework_and_no_IO()
    {
        Uses(Model)
            .Where(name => !name.StartsWith("System.", StringComparison.Ordinal))
            .ShouldBe(["MathNet.Numerics", "NodaTime"], ignoreOrder: true);
        using var file = new PEReader(File.OpenRead(Model.Location));
        var metadata = file.GetMetadataReader();
        var types = metadata
            .TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}");
        string[] outside =
        [
            "System.IO.File",
            "System.IO.Directory",
            "System.Net",
            "System.Console",
            "System.TimeProvider",
            "System.Text.Json",
        ];
        types.ShouldNotContain(type => outside.Any(type.StartsWith));
    }

    [Fact]
    public void The_formats_use_the_model_and_nothing_of_the_host()
    {
        string[] hostOnly = ["Microsoft.", "Marten", "Wolverine", "Npgsql", "Quartz", "System.Net"];

        Uses(Formats).Where(name => name.StartsWith("PvTwin", StringComparison.Ordinal)).ShouldBe(["PvTwin.Model"]);
        Uses(Formats).ShouldNotContain(name => hostOnly.Any(name.StartsWith));
    }

    [Fact]
    public void Every_event_has_a_stored_name() =>
        Model
            .GetTypes()
            .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(SystemEvent)))
            .ShouldBe(PvTwin.Model.Twin.EventTypes.Names.Keys, ignoreOrder: true);
}
