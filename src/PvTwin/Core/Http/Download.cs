using System.Net.Mime;
using PvTwin.Formats.Tables;

namespace PvTwin.Core.Http;

public enum ListFormat
{
    Json,
    Csv,
}

/// <summary>Answers with a list in the format that the caller asked for.</summary>
internal static class Download
{
    private const string CsvContentType = $"{MediaTypeNames.Text.Csv}; charset=utf-8";

    /// <summary>A whole list on one page, or as a CSV file.</summary>
    /// <param name="fileName">Without an extension.</param>
    public static IResult Of<T>(IReadOnlyList<T> items, ListFormat? format, string fileName) =>
        format == ListFormat.Csv
            ? Results.File(CsvExport.Of(items), CsvContentType, $"{fileName}.csv")
            : Results.Ok(new Page<T>(items, Next: null));
}
