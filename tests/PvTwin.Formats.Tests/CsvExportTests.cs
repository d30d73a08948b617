using System.Text;
using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Tests;

public sealed class CsvExportTests
{
    [Fact]
    public void Text_stays_text_in_CSV()
    {
        var row = new
        {
            Name = "=1+1;@x, \"y\"",
            Eur = -2.5,
            Kwh = new { Sold = (int?)null },
        };

        var text = Encoding.UTF8.GetString(CsvExport.Of([row]));

        text.ReplaceLineEndings("|").ShouldBe("\uFEFFname,eur,kwh.sold|\"'=1+1;'@x, \"\"y\"\"\",-2.5,|");
    }

    [Fact]
    public void A_CSV_has_its_columns_whatever_its_rows_hold()
    {
        var rows = new[] { new { Name = "a", Site = (Model.Twin.Facts.Site?)null } };

        TextAfterByteOrderMark(CsvExport.Of(rows)).ShouldBe("name,site.latitude,site.longitude,site.timeZone|a,,,|");
        TextAfterByteOrderMark(CsvExport.Of(rows.Take(0))).ShouldBe("name,site.latitude,site.longitude,site.timeZone|");
    }

    private static string TextAfterByteOrderMark(byte[] csv) =>
        Encoding.UTF8.GetString(csv)[1..].ReplaceLineEndings("|");
}
