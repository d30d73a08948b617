using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PvTwin.Web.Words;

namespace PvTwin.Web.Forms;

/// <summary>Reads what a person typed into a field. What could mean two things is refused, never guessed.</summary>
internal static partial class TypedValue
{
    private static readonly string[] DayFormats = ["yyyy-M-d", "d.M.yyyy", "d. M. yyyy", "d MMM yyyy", "d MMMM yyyy"];

    /// <returns>The value as the API takes it, or else what is wrong.</returns>
    public static (JsonNode? Value, string? Fault) Read(Field field, string text, Locale locale) =>
        field.Kind switch
        {
            FieldKind.Text or FieldKind.Secret => (text, null),
            FieldKind.Flag => (true, null),
            FieldKind.Place => Postcodes.SiteOf(text) is { } site
                ? (site, null)
                : (
                    null,
                    locale.T(
                        "Give a German postcode, or coordinates such as 51.46, 7.01.",
                        "Geben Sie eine deutsche Postleitzahl an oder Koordinaten wie 51,46; 7,01."
                    )
                ),
            FieldKind.Date => DateOnly.TryParseExact(
                text,
                DayFormats,
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var day
            ) && day.Year is >= 1900 and < 2200
                ? (Locale.Iso(day), null)
                : (
                    null,
                    locale.T(
                        "Give a day with its full year, such as 2020-01-31.",
                        "Geben Sie einen Tag mit vollem Jahr an, etwa 31.01.2020."
                    )
                ),
            FieldKind.Choice => field.Options.Any(option => option.Value == text)
                ? (text is "true" or "false" || char.IsAsciiDigit(text[0]) ? JsonNode.Parse(text) : text, null)
                : (null, locale.T("Choose from the list.", "Wählen Sie aus der Liste.")),
            _ => Number(field, text, locale),
        };

    private static (JsonNode? Value, string? Fault) Number(Field field, string text, Locale locale)
    {
        var unit = locale.Of(field.Unit);
        var digits = (
            unit != "" && text.EndsWith(unit, StringComparison.OrdinalIgnoreCase) ? text[..^unit.Length] : text
        )
            .Trim()
            .Replace('−', '-');
        var (asDecimal, asThousands) = (Parsed(Decimals().Match(digits)), Parsed(Thousands().Match(digits)));
        var number = asDecimal ?? asThousands;
        if (asDecimal is { } small && asThousands is { } large)
        {
            // One mark before three digits, as in 11.388. Euros have no third decimal, and a roof has no thousand kWp.
            number = field.Kind switch
            {
                FieldKind.Euros or FieldKind.Whole => large,
                FieldKind.Large => digits.Contains(locale.T(",", "."), StringComparison.Ordinal) ? large : null,
                _ => small,
            };
            if (number is null)
            {
                var (one, other) = (locale.Editable(small), locale.Editable(large));
                return (
                    null,
                    locale.T(
                        $"{digits} could mean {one} or {other}. Write {other}, or {digits}0 for the decimal.",
                        $"{digits} kann {one} oder {other} heißen. Schreiben Sie {other}, oder {digits}0 für die Kommazahl."
                    )
                );
            }
        }

        return number switch
        {
            null => (null, locale.T("Give a number, such as 9.8.", "Geben Sie eine Zahl an, etwa 9,8.")),
            { } part
                when field.Kind == FieldKind.Whole && !(decimal.IsInteger(part) && Math.Abs(part) < int.MaxValue) => (
                null,
                locale.T("Give a whole number.", "Geben Sie eine ganze Zahl an.")
            ),
            { } whole when field.Kind == FieldKind.Whole => ((int)whole, null),
            { } tiny when tiny > 0 && tiny < field.Least => (
                null,
                locale.T(
                    $"This field is in {unit}. Did you mean {locale.Editable(100 * tiny)}?",
                    $"Dieses Feld ist in {unit}. Meinten Sie {locale.Editable(100 * tiny)}?"
                )
            ),
            { } typed => (typed / field.Scale, null),
        };
    }

    private static decimal? Parsed(Match match) =>
        !match.Success
            ? null
            : decimal.Parse(
                $"{string.Concat(match.Groups["whole"].Value.Where(letter => letter == '-' || char.IsAsciiDigit(letter)))}.{match.Groups["part"].Value}0",
                CultureInfo.InvariantCulture
            );

    [GeneratedRegex(@"^(?<whole>-?[0-9]{1,12})([.,](?<part>[0-9]{1,15}))?$")]
    private static partial Regex Decimals();

    [GeneratedRegex(
        @"^(?<whole>-?[1-9][0-9]{0,2}(?<mark>[.,\s'])[0-9]{3}(\k<mark>[0-9]{3}){0,2})((?!\k<mark>)[.,](?<part>[0-9]{1,15}))?$"
    )]
    private static partial Regex Thousands();
}
