using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>A value that the outlook rests on.</summary>
/// <param name="Name">The field of the system that changes it.</param>
/// <param name="Value">A number, a word, or true or false.</param>
/// <param name="Source">Where the default comes from, or that the owner gave the value.</param>
public sealed record Assumption(string Name, object Value, bool IsDefault, string Source)
{
    private readonly MessageBehind source;

    internal Message SourceMessage
    {
        get => source.Of(Source);
        init => Source = MessageBehind.Keep(value, out source);
    }

    internal static Assumption Of(string name, object value, bool isDefault, Message source) =>
        new(name, value, isDefault, source.English) { SourceMessage = source };
}
