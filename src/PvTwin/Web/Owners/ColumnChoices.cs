using PvTwin.Model;
using PvTwin.Web.Requests;

namespace PvTwin.Web.Owners;

/// <summary>
/// What the owner chose in the menus of a <see cref="ColumnList"/>. Each menu is named by a prefix and the header of
/// its column.
/// </summary>
internal static class ColumnChoices
{
    public const string MeaningPrefix = "meaning:";
    public const string UnitPrefix = "unit:";

    private const char EntrySeparator = ';';

    /// <summary>
    /// The choices as the import's option <c>columns</c>, such as <c>PV=generation:kw;Temp=ignore</c>.
    /// </summary>
    public static string AsOption(PageRequest request)
    {
        var headers = request.Http.Request.Query.Keys.Select(HeaderOfMenu).OfType<string>().Distinct();
        var entries = headers.Select(header => EntryFor(header, request));
        return string.Join(EntrySeparator, entries);
    }

    /// <returns>Null for a parameter that is not one of the menus.</returns>
    private static string? HeaderOfMenu(string parameter)
    {
        if (parameter.StartsWith(MeaningPrefix, StringComparison.Ordinal))
        {
            return parameter[MeaningPrefix.Length..];
        }

        return parameter.StartsWith(UnitPrefix, StringComparison.Ordinal) ? parameter[UnitPrefix.Length..] : null;
    }

    /// <returns>Empty if nothing was chosen for the column.</returns>
    private static string EntryFor(string header, PageRequest request)
    {
        var meaning = request.Asked(MeaningPrefix + header);
        var unit = request.Asked(UnitPrefix + header);
        if (meaning is null && unit is null)
        {
            return "";
        }

        if (meaning is null)
        {
            var quotedHeader = InvalidInputException.Quote(header);
            throw InvalidInputException.ForWhole(MeterFileReviewWords.UnitWithoutMeaning(quotedHeader));
        }

        var column = header.Replace(EntrySeparator, ' ');
        var takesUnit = meaning is not ("auto" or "ignore");
        return takesUnit && unit is not null ? $"{column}={meaning}:{unit}" : $"{column}={meaning}";
    }
}
