using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Fleet;

/// <summary>
/// The cells of one row, by the names of their columns. A value is null if its cell is blank, or the sheet lacks the
/// column. An error names the column as its field.
/// </summary>
internal sealed class SheetCells(Row row, SheetHeader header, SheetNumbers numbers, Stamps dates)
{
    /// <summary>
    /// German words for choices, in their <see cref="SheetColumn.Plain"/> form, which has no umlauts.
    /// </summary>
    private static readonly Dictionary<string, Enum> GermanWords = new()
    {
        ["regelbesteuerung"] = VatRegime.Standard,
        ["rb"] = VatRegime.Standard,
        ["kleinunternehmer"] = VatRegime.SmallBusiness,
        ["kleinunternehmerregelung"] = VatRegime.SmallBusiness,
        ["kur"] = VatRegime.SmallBusiness,
        ["einfamilienhaus"] = BuildingType.Detached,
        ["zweifamilienhaus"] = BuildingType.Detached,
        ["reihenhaus"] = BuildingType.Terraced,
        ["doppelhaushalfte"] = BuildingType.Terraced,
        ["mehrfamilienhaus"] = BuildingType.Apartments,
        ["landwirtschaft"] = BuildingType.Farm,
        ["gewerbe"] = BuildingType.Commercial,
        ["offentlich"] = BuildingType.Public,
    };

    /// <summary>Requires that the row fits under the header, and fills every required column.</summary>
    public void RequireComplete()
    {
        var cellsBeyondHeader = row.Cells.Skip(header.Width);
        if (cellsBeyondHeader.Any(cell => cell.Length > 0))
        {
            throw InvalidInputException.ForWhole(SheetRowMessages.MoreCellsThanHeader());
        }

        var emptyColumn = SheetColumn.Required.FirstOrDefault(column => Text(column) is null);
        if (emptyColumn is not null)
        {
            throw InvalidInputException.ForField(emptyColumn, SheetRowMessages.EmptyButNeeded());
        }
    }

    public string? Text(string column)
    {
        if (header.Find(column) is not { } found)
        {
            return null;
        }

        var cell = row[found.Index];
        return Numbers.IsBlank(cell) ? null : cell;
    }

    public double? Number(string column) => Text(column) is { } text ? numbers.Read(text, header.Find(column)!) : null;

    public decimal? Money(string column) => (decimal?)Number(column);

    /// <summary>A time of day is dropped, and a bare month or year is refused.</summary>
    public DateOnly? Day(string column)
    {
        if (Text(column) is not { } text)
        {
            return null;
        }

        if (dates.TryRead(row, text) is not { Precision: Precision.Day or Precision.Clock } stamp)
        {
            throw InvalidInputException.ForField(column, SheetRowMessages.NoDay(InvalidInputException.Quote(text)));
        }

        return stamp.Local.Date.ToDateOnly();
    }

    /// <summary>One of an enum's values, by its name in the API or by a German word for it.</summary>
    public T? Choice<T>(string column)
        where T : struct, Enum
    {
        if (Text(column) is not { } text)
        {
            return null;
        }

        var word = SheetColumn.Plain(text);
        if (GermanWords.GetValueOrDefault(word) is T meant)
        {
            return meant;
        }

        var choices = Enum.GetValues<T>();
        foreach (var choice in choices)
        {
            if (SheetColumn.Plain(choice.ToString()) == word)
            {
                return choice;
            }
        }

        var knownWords = Array.ConvertAll(choices, choice => choice.InApi());
        var reason = SheetRowMessages.UnknownChoice(InvalidInputException.Quote(text), knownWords);
        throw InvalidInputException.ForField(column, reason);
    }
}
