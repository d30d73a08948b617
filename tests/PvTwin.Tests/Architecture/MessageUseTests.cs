using Mono.Cecil;
using PvTwin.Formats.Words;
using PvTwin.Model;

namespace PvTwin.Tests.Architecture;

/// <summary>
/// The released types take and give text. The product itself passes messages, which have their German.
/// </summary>
public sealed class MessageUseTests
{
    [Theory]
    [MemberData(nameof(LayerTests.Projects), MemberType = typeof(LayerTests))]
    public void No_refusal_is_made_from_bare_text(string project) =>
        Calls(project, IsRefusalFromText).ShouldBeEmpty("Pass a Message.");

    [Theory]
    [MemberData(nameof(LayerTests.Projects), MemberType = typeof(LayerTests))]
    public void No_finished_text_is_translated(string project) =>
        Calls(project, method => method.DeclaringType.FullName == typeof(German).FullName).ShouldBeEmpty();

    [Fact]
    public void Calls_are_found() =>
        Calls("PvTwin.Formats", method => method.Name == nameof(InvalidInputException.Quote)).ShouldNotBeEmpty();

    private static bool IsRefusalFromText(MethodReference method) =>
        method.DeclaringType.Name is nameof(Require) or nameof(InvalidInputException)
        && method.Resolve().Parameters.Any(IsReasonAsText);

    private static bool IsReasonAsText(ParameterDefinition parameter) =>
        parameter.Name is "reason" or "meaning" && parameter.ParameterType.MetadataType == MetadataType.String;

    /// <summary>A type's calls of its own methods do not count.</summary>
    private static List<string> Calls(string projectName, Func<MethodReference, bool> isSought)
    {
        using var project = new SourceProject(projectName);
        var calls =
            from type in project.Types
            from method in CompiledCode.MethodsCalledBy(type)
            where method.DeclaringType.FullName != type.FullName && isSought(method)
            select $"{type.Name} calls {method.DeclaringType.Name}.{method.Name}";
        return [.. calls.Distinct()];
    }
}
