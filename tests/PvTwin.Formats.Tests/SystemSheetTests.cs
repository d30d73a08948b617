using System.Text;
using PvTwin.Formats.Fleet;
using PvTwin.Formats.Market;
using PvTwin.Formats.Words;
using PvTwin.Model;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Tests;

public sealed class SystemSheetTests
{
    private const string Header = "name,commissionedOn,latitude,longitude,peakKwp,pvGrossEur";

    private static SystemSheet Read(byte[] bytes) =>
        SystemSheet.Read(bytes, new SheetOptions(), BundledMarketData.Value, At("2026-12-21"));

    private static SystemSheet Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    [Fact]
    public void A_German_sheet_is_read_under_its_title_with_units_and_words()
    {
        const string Text =
            "Kundenliste;;;\n"
            + "Anlage;Straße;Inbetriebnahme;Breitengrad;Längengrad;Leistung (kWp);Kaufpreis;Speicher kWh;"
            + "Garantie Jahre;Garantierte Kapazität;Umsatzsteuer;Gebäude\n"
            + "Müller;Am Hang 3;02.04.2021;48,137;11,575;9,8 kWp;14.900;7,7;10;80 %;Regelbesteuerung;Doppelhaushälfte";

        var sheet = Read(Encoding.Latin1.GetBytes(Text));

        var spec = sheet.Rows.ShouldHaveSingleItem().System!.Value;
        spec.Name.ShouldBe("Müller");
        spec.CommissionedOn.ShouldBe(Day("2021-04-02"));
        spec.Site.Latitude.ShouldBe(48.137);
        spec.Arrays[0].PeakKwp.ShouldBe(9.8);
        spec.Investment.PvGrossEur.ShouldBe(14_900);
        spec.Battery!.UsableKwh.ShouldBe(7.7);
        spec.Battery.WarrantyHealth.ShouldBe(0.8);
        spec.Tax!.VatRegime.ShouldBe(VatRegime.Standard);
        spec.BuildingType.ShouldBe(BuildingType.Terraced);
        sheet.Warnings.ShouldHaveSingleItem().ShouldContain("Straße");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_stray_byte_in_UTF8_faults_its_own_row_and_garbles_no_other(bool hasMark)
    {
        const string Rest = ",2020-01-01,50.1,9.2,8.5,12000\n";
        var byteOrderMark = hasMark ? Encoding.UTF8.GetPreamble() : [];
        var utf8Lines = Encoding.UTF8.GetBytes($"{Header}\nMüller{Rest}");
        var latin1Line = Encoding.Latin1.GetBytes($"Schäfer{Rest}");

        var rows = Read([.. byteOrderMark, .. utf8Lines, .. latin1Line]).Rows;

        rows[0].System!.Value.Name.ShouldBe("Müller");
        rows[1].Line.ShouldBe(3);
        rows[1].Column.ShouldBe("name");
        rows[1].System.ShouldBeNull();
        rows[1].Error!.ShouldContain("UTF-8");
    }

    [Fact]
    public void Windows_1252_stays_so_where_two_of_its_bytes_happen_to_be_UTF8()
    {
        var windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

        var sheet = Read(windows1252.GetBytes($"{Header}\nHof „Süß“ Château,2020-01-01,50.1,9.2,8.5,12000"));

        sheet.Rows[0].System!.Value.Name.ShouldBe("Hof „Süß“ Château");
    }

    [Fact]
    public void Each_faulty_row_names_its_line_and_column_and_the_others_are_read()
    {
        var sheet = Read(
            $"""
            {Header},vatRegime
            Good,2020-01-01,50.1,9.2,8.5,12000,smallBusiness
            Watts,2020-01-01,50.1,9.2,8500,12000,

            No day,2020-02-30,50.1,9.2,8.5,12000,
            Month,2020-02,50.1,9.2,8.5,12000,
            Words,2020-01-01,north,9.2,8.5,12000,
            ,2020-01-01,50.1,9.2,8.5,12000,
            Regime,2020-01-01,50.1,9.2,8.5,12000,1
            Roe, Jo,2020-01-01,50.1,9.2,8.5,12000,kur
            """
        );

        sheet
            .Rows.Select(row => (row.Line, row.Column, row.System is null))
            .ShouldBe([
                (2, null, false),
                (3, "peakKwp", true),
                (5, "commissionedOn", true),
                (6, "commissionedOn", true),
                (7, "latitude", true),
                (8, "name", true),
                (9, "vatRegime", true),
                (10, null, true),
            ]);
    }

    [Theory]
    [InlineData("", "No row names the columns")]
    [InlineData(Header, "no system follows")]
    [InlineData("name,commissionedOn,latitude,longitude,peakKwp\nA,2020-01-01,50,9,8", "missing: pvGrossEur")]
    [InlineData(Header + ",kWp\nA,2020-01-01,50,9,8,9000,8", "two columns mean peakKwp")]
    public void A_sheet_that_cannot_be_read_at_all_says_why(string text, string reason) =>
        Should.Throw<InvalidInputException>(() => Read(text)).Message.ShouldContain(reason);

    [Fact]
    public void A_row_past_the_limit_is_refused()
    {
        var rows = string.Concat(Enumerable.Repeat("\nA,2020-01-01,50,9,8,9000", 2001));

        var error = Should.Throw<InvalidInputException>(() => Read(Header + rows));

        error.Message.ShouldContain("2000 rows");
    }

    [Theory]
    [InlineData("48.137;11.575;9.8;14.900;4.500")]
    [InlineData("48.137;11.575;9,8;14.900,00 €;4500 kWh")]
    [InlineData("48,137;11,575;9,8;14,900;4,500")]
    [InlineData("48,137° N;11,575° O;9,800 kWp;14.900,-;4 500")]
    [InlineData("48.137;11.575;9.8;EUR 14,900.00;4500.0")]
    [InlineData("48,137;11,575;9,8;1.49E+04;4.500 kWh/a")]
    public void Each_cell_has_its_own_marks_and_the_column_tells_which(string cells)
    {
        var sheet = Read($"Anlage;IBN;Breite;Länge;kWp;Preis PV (EUR);Jahresverbrauch\nA;14.03.2020;{cells}");

        var spec = sheet.Rows[0].System!.Value;
        spec.Site.Latitude.ShouldBe(48.137);
        spec.Site.Longitude.ShouldBe(11.575);
        spec.Arrays[0].PeakKwp.ShouldBe(9.8);
        spec.Investment.PvGrossEur.ShouldBe(14_900);
        spec.AnnualConsumptionKwh.ShouldBe(4500);
    }

    [Theory]
    [InlineData("4.500", 120_500.0)]
    [InlineData("4500.5", 120.5)]
    [InlineData("4500", null)]
    public void A_number_that_could_be_either_follows_the_other_large_ones_or_is_refused(
        string consumption,
        double? priceEur
    )
    {
        var row = Read($"{Header},annualConsumptionKwh\nA,2020-01-01,50.1,9.2,90,120.500,{consumption}").Rows[0];

        var readPriceEur = (double?)row.System?.Value.Investment.PvGrossEur;
        readPriceEur.ShouldBe(priceEur);
        row.Error?.ShouldContain("decimalMark");
    }

    [Theory]
    [InlineData("Strompreis (ct/kWh)", "32.5", 0.325)]
    [InlineData("Strompreis in Cent", "0.325 €", 0.325)]
    [InlineData("Strompreis", "32.5 ct/kWh", 0.325)]
    [InlineData("Strompreis [€/kWh]", "0.325", 0.325)]
    [InlineData("Strompreis", "32.5", null)]
    [InlineData("Strompreis", "0.325 $", null)]
    public void Cents_count_only_where_the_header_or_the_cell_says_so(string header, string cell, double? eurPerKwh)
    {
        var row = Read($"{Header},{header}\nA,2020-01-01,50.1,9.2,8,9000,{cell}").Rows[0];

        var readEurPerKwh = (double?)row.System?.Value.Tariff!.PriceEurPerKwh;
        readEurPerKwh.ShouldBe(eurPerKwh);
    }

    [Theory]
    [InlineData("Süd", "8@180")]
    [InlineData("Süd-Osten", "8@135")]
    [InlineData("SSO", "8@157.5")]
    [InlineData("south west", "8@225")]
    [InlineData("Ost/West", "4@90 4@270")]
    [InlineData("Süd/West", "")]
    [InlineData("0", "")]
    public void A_direction_is_read_from_words_alone(string cell, string kwpAtAzimuth)
    {
        var row = Read($"{Header},Ausrichtung\nA,2020-01-01,50.1,9.2,8,9000,{cell}").Rows[0];

        var arrays = row.System?.Value.Arrays ?? [];
        var described = arrays.Select(array => FormattableString.Invariant($"{array.PeakKwp}@{array.AzimuthDeg}"));
        string.Join(' ', described).ShouldBe(kwpAtAzimuth);
    }

    [Fact]
    public void Swapped_coordinates_are_refused_and_unlikely_figures_draw_a_warning()
    {
        var rows = Read(
            $"""
            {Header},annualConsumptionKwh
            A,2020-01-01,9.2,50.1,8,9000,
            B,2020-01-01,0,0,10,14.9,4.5
            """
        ).Rows;

        rows[0].Error!.ShouldContain("swapped");
        var warnings = string.Join('|', rows[1].System!.Warnings);
        warnings.ShouldMatch(@"outside Germany.*\|.*1\.49 € per kWp.*\|.*4\.5 kWh a year");
        warnings.In(Language.De).ShouldMatch(@"1,49 € je kWp.*\|.*4,5 kWh im Jahr");
    }
}
