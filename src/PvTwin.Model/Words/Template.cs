using System.Runtime.CompilerServices;

namespace PvTwin.Model.Words;

/// <summary>
/// A message's text in one language, with its placeholders still open. It is written as an interpolated string, so
/// the compiler checks every placeholder.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Template
{
    private readonly List<Part> parts;

    public Template(int literalLength, int formattedCount)
    {
        var literalCount = Math.Min(literalLength, formattedCount + 1);
        parts = new List<Part>(literalCount + formattedCount);
    }

    public IReadOnlyList<Part> Parts => parts;

    public IEnumerable<KeyValuePair<string, object?>> Arguments =>
        parts
            .Where(part => part.Parameter is not null)
            .Select(part => KeyValuePair.Create(part.Parameter!, part.Value));

    public static implicit operator Template(string text)
    {
        var template = new Template(text.Length, formattedCount: 0);
        template.AppendLiteral(text);
        return template;
    }

    public void AppendLiteral(string text) => parts.Add(new Part(text, Format: null, Parameter: null));

    public void AppendFormatted<T>(
        T value,
        string? format = null,
        [CallerArgumentExpression(nameof(value))] string expression = ""
    )
    {
        // Anything but a parameter, such as Name("peakKwp") or Limits.MaxRows, is a fixed part of the text.
        var isParameter = char.IsLower(expression[0]) && expression.All(char.IsLetterOrDigit);
        parts.Add(new Part(value, format, isParameter ? expression : null));
    }

    /// <param name="Format">What follows the colon in the placeholder.</param>
    /// <param name="Parameter">The parameter that the value came from; null for a fixed part.</param>
    internal readonly record struct Part(object? Value, string? Format, string? Parameter);
}
