using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace PvTwin.Web.Words;

public enum FieldKind
{
    Text,
    Secret,
    Date,

    /// <summary>A number that stays below a thousand.</summary>
    Small,

    /// <summary>A number that may reach thousands and have any decimals.</summary>
    Large,
    Whole,
    Euros,

    /// <summary>Typed in hundredths of what is stored: cents, or per cent.</summary>
    Hundredths,
    Choice,
    Flag,

    /// <summary>A postcode or coordinates, which become a site.</summary>
    Place,
}

/// <summary>How one field of the API is labelled, typed and shown. <c>fields.psv</c> lists them.</summary>
/// <param name="Path">Its place in the JSON, such as <c>arrays[0].peakKwp</c>.</param>
/// <param name="Unit">For a choice, the list in <c>names.psv</c>.</param>
/// <param name="Least">Above zero and below this, it was typed in another unit.</param>
public sealed partial record Field(string Path, FieldKind Kind, Phrase Unit, decimal Least, Phrase Label, Phrase Hint)
{
    private static readonly Dictionary<string, Field> Known = Vocabulary
        .Rows("fields.psv")
        .ToDictionary(
            row => row[0],
            row => new Field(
                row[0],
                Enum.Parse<FieldKind>(row[1], ignoreCase: true),
                new Phrase(row[2].Split('~')[0], row[2].Split('~')[^1]),
                row[3] == "" ? 0 : decimal.Parse(row[3], CultureInfo.InvariantCulture),
                new Phrase(row[4], row[5]),
                new Phrase(row.ElementAtOrDefault(6) ?? "", row.ElementAtOrDefault(7) ?? "")
            )
        );

    public bool IsRequired { get; init; }

    public bool IsNumber => Kind is >= FieldKind.Small and <= FieldKind.Hundredths;

    public IEnumerable<(string Value, Phrase Name)> Options => Vocabulary.List(Unit.English);

    internal int Scale => Kind == FieldKind.Hundredths ? 100 : 1;

    /// <summary>The entry for this form's field, else for its path, else for the path's last part.</summary>
    public static Field? Find(string form, string path)
    {
        var plain = Index().Replace(path, "");
        return
            (
                Known.GetValueOrDefault($"{form}:{plain}")
                ?? Known.GetValueOrDefault(plain)
                ?? Known.GetValueOrDefault(plain.Split('.')[^1])
            )
                is { } field
            ? field with
            {
                Path = path,
            }
            : null;
    }

    /// <summary>A stored value as it stands in the form.</summary>
    public string Editable(JsonNode value, Locale locale) =>
        IsNumber ? locale.Editable(Scale * AsNumber(value))
        : Kind == FieldKind.Date ? locale.T(value.ToString(), Shown(value, locale))
        : value.ToString();

    /// <summary>A stored value for reading, with its unit.</summary>
    public string Shown(JsonNode value, Locale locale) =>
        Kind switch
        {
            FieldKind.Date => locale.Day(DateOnly.Parse(value.ToString(), CultureInfo.InvariantCulture)),
            FieldKind.Choice => locale.Name(Unit.English, value.ToString()),
            FieldKind.Flag => locale.Name("YesNo", value.ToString()),
            FieldKind.Whole when Unit.English == "" => value.ToString(),
            FieldKind.Euros when !decimal.IsInteger(AsNumber(value)) => locale.Number(
                (double)AsNumber(value),
                2,
                locale.Of(Unit)
            ),
            _ when IsNumber => locale.Exact(
                (double)(Scale * AsNumber(value)),
                locale.Of(Unit),
                most: Kind == FieldKind.Hundredths ? 3 : 4
            ),
            _ => value.ToString(),
        };

    private static decimal AsNumber(JsonNode value) =>
        decimal.Parse(value.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\[\d+\]")]
    private static partial Regex Index();
}
