using System.Text;
using PvTwin.Formats.Meters;
using PvTwin.Formats.Tables;
using PvTwin.Model.Metering;
using static PvTwin.Formats.Tests.Files;

namespace PvTwin.Formats.Tests;

public sealed class MeterFileTests
{
    private const string OwnFormat = """
        start,generationKwh,gridExportKwh
        2024-06-13T12:00+02:00,1.5,1
        2024-06-13T12:15+02:00,0.5,
        2024-06-13T12:30+02:00,1.25,0.5
        """;

    [Fact]
    public void The_own_format_gives_its_period_and_totals()
    {
        var report = Inspect(OwnFormat);

        report.Format.ShouldBe("pvtwin-csv");
        report.From.ShouldBe(At("2024-06-13T10:00Z"));
        report.To.ShouldBe(At("2024-06-13T10:45Z"));
        report.TotalsKwh.ShouldBe(new(3.25, null, null, 1.5, null, null));
        report.Warnings.ShouldHaveSingleItem().ShouldStartWith("gridExport: 1 gap");
    }

    /// <summary>Each is 3.25 kWh from 12:00 to 12:45 on 13 June, German summer time.</summary>
    [Theory]
    [InlineData("Time,Solar (kW)|2024-06-13 12:00,6|2024-06-13 12:15,2|2024-06-13 12:30,5")]
    [InlineData("Zeit;Erzeugung [W]|13.06.2024 12:00;6000|13.06.2024 12:15;2000|13.06.2024 12:30;5000")]
    [InlineData(
        """
            Datum;Uhrzeit;PV-Leistung
            ;;kW
            13.06.2024;12:00;6,0
            13.06.2024;12:15;2,0
            13.06.2024;12:30;5,0
            Summe;;13,0
            """
    )]
    [InlineData(
        "My plant\n"
            + "\n"
            + "time\tgenerationWh\n"
            + "6/13/2024 12:30 PM\t1250\n"
            + "6/13/2024 12:00 PM\t1500\n"
            + "6/13/2024 12:15 PM\t500\n"
            + "6/13/2024 12:15 PM\t500"
    )]
    [InlineData("end,generationKwh|2024-06-13T10:15Z,1.5|2024-06-13T10:30Z,0.5|2024-06-13T10:45Z,1.25")]
    [InlineData("start,end,generationKwh|2024-06-13 12:00,2024-06-13 12:45,3.25")]
    [InlineData(
        """
            utc_timestamp,generationCounterKwh
            2024-06-13 10:00,100
            2024-06-13 10:15,101.5
            2024-06-13 10:45,103.25
            """
    )]
    public void Power_energy_and_counters_agree(string text)
    {
        var report = Inspect(text);

        report.TotalsKwh.Generation.ShouldBe(3.25);
        report.From.ShouldBe(At("2024-06-13T10:00Z"));
        report.To.ShouldBe(At("2024-06-13T10:45Z"));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("latin1", false)]
    public void Encodings_agree(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        var text = "Zeit;Erzeugung Zählerstand [kWh]\r\n13.06.2024 12:00;1.000,5\r\n13.06.2024 13:00;1.003,0\r\n";
        var byteOrderMark = hasMark ? encoding.GetPreamble() : [];

        var report = Inspect([.. byteOrderMark, .. encoding.GetBytes(text)]);

        report.TotalsKwh.Generation.ShouldBe(2.5);
    }

    [Fact]
    public void A_stray_byte_leaves_the_headers_of_a_UTF8_file_as_they_are()
    {
        const byte Latin1DegreeSign = 0xB0;
        var utf8 = Bytes("Zeit;Erzeugung Zählerstand [kWh];Notiz|13.06.2024 12:00;1.000,5;|13.06.2024 13:00;1.003,0;");

        var report = Inspect([.. utf8, Latin1DegreeSign]);

        report.Columns[0].Header.ShouldBe("Erzeugung Zählerstand [kWh]");
    }

    [Theory]
    [InlineData("100 101 0 103 104", 4)]
    [InlineData("100 101 100.9 102 103", 3)]
    [InlineData("100 101 0.5 1.5 2.5", 3)]
    [InlineData("0 0 9000 9001 9002", 2)]
    public void A_counter_that_dips_or_restarts_books_only_what_flowed(string values, double kwh)
    {
        var rows = values.Split(' ').Select((value, hour) => $"2024-06-13 1{hour}:00,{value}");

        var report = Inspect(TimeSeries("generationCounterKwh", rows));

        report.TotalsKwh.Generation.ShouldBe(kwh);
        report.Warnings.ShouldContain(warning => warning.StartsWith("The counter", StringComparison.Ordinal));
    }

    [Fact]
    public void Power_is_not_integrated_across_a_silence() =>
        Inspect("time,generationKw|2024-06-13 12:00,4|2024-06-13 12:15,4|2024-06-20 12:00,4|2024-06-20 12:15,4")
            .TotalsKwh.Generation.ShouldBe(4);

    [Theory]
    [InlineData("2024-10-27", "01:00 02:00 02:00 03:00", 4)]
    [InlineData("2024-03-31", "00:00 01:00 03:00 04:00", 4)]
    public void A_change_of_the_clocks_loses_and_doubles_nothing(string day, string times, int hours)
    {
        var rows = times.Split(' ').Select(time => $"{day} {time},1");

        var report = Inspect(TimeSeries("consumptionKw", rows));

        report.TotalsKwh.Consumption.ShouldBe(hours);
        (report.To - report.From).TotalHours.ShouldBe(hours);
    }

    [Theory]
    [InlineData("-3", "1")]
    [InlineData("3", "-1")]
    public void The_balance_decides_which_sign_is_import(string noon, string night) =>
        Inspect($"time,Solar (kW),Home (kW),Grid (kW)|2024-06-13 12:00,4,1,{noon}|2024-06-13 13:00,0,1,{night}")
            .TotalsKwh.ShouldBe(new(4, 2, 1, 3, null, null));

    [Fact]
    public void The_channel_option_overrides_the_header()
    {
        var options = new ImportOptions { Channel = Channel.GridImport };

        var report = Inspect("Zeit;Verbrauch [kW]|13.06.2024 12:00;1|13.06.2024 13:00;2", options);

        report.TotalsKwh.ShouldBe(new(null, null, 3, null, null, null));
    }

    [Fact]
    public void The_files_of_an_archive_join_up()
    {
        var report = Inspect(
            Zip(
                ("b.csv", Bytes("time,generationCounterKwh|2024-06-13 14:00,13|2024-06-13 15:00,17")),
                ("a.csv", Bytes("time,generationCounterKwh|2024-06-13 12:00,10|2024-06-13 13:00,11")),
                ("notes.txt", Bytes("Exported by hand"))
            )
        );

        report.Format.ShouldBe("zip");
        report.TotalsKwh.Generation.ShouldBe(7);
        report.Warnings.ShouldHaveSingleItem().ShouldContain("notes.txt");
    }

    [Theory]
    [InlineData("time,generationKwh|2024-06-13 12:00,1|2024-06-13 13:00,-1", 3, "negative")]
    [InlineData("time,generationKwh|2024-06-13 12:00,many|2024-06-13 13:00,1", 2, "many")]
    [InlineData("time,generationKwh|2024-06-13 12:00,1|2024-06-13 13:00,1e999", 3, "1e999")]
    [InlineData("time,generationKwh|2024-06-13 12:00,1|2024-06-13 13:00,4200", 3, "unit")]
    [InlineData("time,generationKwh|2024-06-13 12:00,1|2024-06-31 13:00,1", 3, "2024-06-31")]
    [InlineData("time,generationKwh|2024-06-13 12:00,1|2024-06-13 12:00,2", 3, "other values")]
    [InlineData("time,generationKwh|2024-06-13 12:00,1,5|2024-06-13 13:00,2", 2, "decimal comma")]
    [InlineData("time,generationKwh|2024-01-01,1|2024-04-01,2|2024-07-01,1", 2, "column 'end'")]
    [InlineData(
        """
            time,A (kWh),Solar (kWh),PV (kWh),Netzbezug (kW),Netzbezug (W)
            2024-06-13 12:00,1,2,2,3,4
            2024-06-13 13:00,1,1,1,5,6
            """,
        1,
        "option columns"
    )]
    [InlineData("time,Solar|2024-06-13 12:00,1|2024-06-13 13:00,2", 1, "option unit")]
    [InlineData("time,Solar (kWh)|2024-06-13 12:00,1|2024-06-13 13:00,2", 1, "option values")]
    [InlineData("time,Temperature|2024-06-13 12:00,21|2024-06-13 13:00,22", 1, "option channel")]
    [InlineData("time,generationKwh", 1, "no readings")]
    [InlineData("Dear customer,|your bill is attached.", 1, "no meter file")]
    [InlineData("", 1, "empty")]
    public void A_refusal_names_the_line_and_the_cause(string text, int line, string cause)
    {
        var refusal = Refusal(text);

        refusal.Message.ShouldContain(cause);
        refusal.Line.ShouldBe(line);
    }

    [Fact]
    public void A_doubtful_date_order_is_settled_by_its_option()
    {
        const string Text = "time,generationKwh|01/02/2024 12:00,1|01/02/2024 13:00,2";

        Refusal(Text).Message.ShouldContain("dateOrder");
        Inspect(Text, new ImportOptions { DateOrder = DateOrder.MonthFirst }).From.ShouldBe(At("2024-01-02T11:00Z"));
    }

    [Fact]
    public void Readings_from_the_future_blame_the_time_zone() =>
        Refusal("time,generationKwh|2026-12-21 03:00,1|2026-12-21 04:00,2").Field.ShouldBe("timeZone");
}
