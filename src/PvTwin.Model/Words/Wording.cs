using System.Collections;
using System.Globalization;

namespace PvTwin.Model.Words;

/// <summary>
/// Turns a <see cref="Message"/> into text for one kind of reader: it picks the template, and writes each argument.
/// </summary>
/// <remarks>
/// A number takes a .NET format, as in <c>{costEur:0.00}</c>. A whole number without a format, such as a year or a
/// line, never gets a thousands mark. A list is joined by commas, or with <c>:spaced</c> or <c>:unspaced</c> by a
/// space or by nothing.
/// </remarks>
internal class Wording
{
    private static readonly NumberFormatInfo GermanMarks = new()
    {
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = ".",
    };

    protected Wording(bool isGerman) => IsGerman = isGerman;

    /// <summary>The API's English: ISO dates, no thousands marks, and the API's names.</summary>
    public static Wording English { get; } = new(isGerman: false);

    /// <summary>The German of alerts in mails, calendars and the API.</summary>
    public static Wording German { get; } = new(isGerman: true);

    protected bool IsGerman { get; }

    /// <summary>Whether the reader sees a page, and knows nothing of the API.</summary>
    protected virtual bool IsForPages => false;

    public string Render(Message message) =>
        string.Concat(TemplateOf(message).Parts.Select(part => Write(part.Value, part.Format)));

    /// <summary>One argument, or one fixed part of a text.</summary>
    public string Write(object? value, string? format) =>
        value switch
        {
            null => "",
            string text => text,
            Message inner => Render(inner),
            ApiName name => WriteName(name),
            Enum choice => WriteChoice(choice),
            DateOnly day when format is null or "O" => WriteDay(day),
            double or float or decimal => WriteNumber((IFormattable)value, format),
            int or long when format is not null => WriteNumber((IFormattable)value, format),
            IFormattable other => other.ToString(format, CultureInfo.InvariantCulture),
            IEnumerable items => WriteList(items, format),
            _ => value.ToString() ?? "",
        };

    protected virtual string WriteDay(DateOnly day) =>
        day.ToString(IsGerman ? "dd.MM.yyyy" : "O", CultureInfo.InvariantCulture);

    protected virtual string WriteName(ApiName name) => name.Text;

    protected virtual string WriteChoice(Enum choice) => choice.InApi();

    private Template TemplateOf(Message message)
    {
        if (IsGerman)
        {
            return message.GermanTemplate;
        }

        return IsForPages ? message.PageEnglishTemplate ?? message.EnglishTemplate : message.EnglishTemplate;
    }

    /// <summary>Every reader gets the digits of the API's text, and only the marks between them differ.</summary>
    private string WriteNumber(IFormattable number, string? format)
    {
        var digits = number.ToString(format, CultureInfo.InvariantCulture);
        if (!IsGerman && !IsForPages)
        {
            return digits;
        }

        const NumberStyles Plain =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowThousands;
        if (!decimal.TryParse(digits, Plain, CultureInfo.InvariantCulture, out var rounded))
        {
            // Infinity, or a number with an exponent.
            return digits;
        }

        var marks = IsGerman ? GermanMarks : NumberFormatInfo.InvariantInfo;
        return rounded.ToString($"N{rounded.Scale}", marks);
    }

    private string WriteList(IEnumerable items, string? format)
    {
        var separator = format switch
        {
            "spaced" => " ",
            "unspaced" => "",
            _ => ", ",
        };
        return string.Join(separator, items.Cast<object?>().Select(item => Write(item, format: null)));
    }
}
