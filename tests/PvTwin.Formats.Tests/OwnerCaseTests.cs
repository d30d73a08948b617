using PvTwin.Formats.Meters;
using PvTwin.Model;
using PvTwin.Model.Metering;
using static PvTwin.Formats.Tests.Files;

namespace PvTwin.Formats.Tests;

/// <summary>Counters, times and ambiguous files as owners meet them.</summary>
public sealed class OwnerCaseTests
{
    private const string UnknownColumns = "Zeit;Wert A;Wert B|13.06.2024 12:00;100;7|13.06.2024 13:00;300;5";

    private static string Hourly(string header, string from, IEnumerable<object> values)
    {
        var rows = values.Select((value, hour) => $"{At(from).AddHours(hour):yyyy-MM-dd HH:mm},{value}");
        return TimeSeries(header, rows);
    }

    [Theory]
    [InlineData("100 101 9999 102 103", 3)]
    [InlineData("100 101 50 51 103 104", 4)]
    [InlineData("100 101 70000 70001 70002", 3)]
    [InlineData("9000 9001 3 4 5", 3)]
    [InlineData("150 151 0 150.9 152 153", 3)]
    [InlineData("0 3 4.5 0 4.6 7.7", 12.2)]
    [InlineData("100 101 130 130.5 102 103", 3)]
    [InlineData("100 101 102 9201", 2)]
    [InlineData("0 900 901 902", 2)]
    [InlineData("100 110 120 130 130 130 130 130 130 130 130 130 130 130 250 260", 160)]
    public void A_spike_a_long_dip_or_an_exchanged_meter_books_only_what_flowed(string values, double kwh) =>
        Inspect(Hourly("generationCounterKwh", "2024-06-13", values.Split(' '))).TotalsKwh.Generation.ShouldBe(kwh);

    /// <summary>
    /// The counter gains 1 kWh an hour from 8:00 to 18:00. Before sunrise it shows the values given, from midnight on.
    /// </summary>
    [Theory]
    [InlineData("0 0 0 0 0 0 0 0 0")]
    [InlineData("10 10 10 10 10 10 10 0 0")]
    [InlineData("10 10 10 10 10 10 10 10 10")]
    [InlineData("0 0 0 0 0 0 10 10 0")]
    public void A_daily_counter_counts_each_day_once(string night)
    {
        var fromNineOClock = Enumerable.Range(1, 15).Select(hour => $"{Math.Min(hour, 10)}").ToList();
        string[] firstDay = [.. Enumerable.Repeat("0", 9), .. fromNineOClock];
        string[] laterDay = [.. night.Split(' '), .. fromNineOClock];

        var report = Inspect(Hourly("Yield (kWh)", "2024-06-13", [.. firstDay, .. laterDay, .. laterDay]));

        report.TotalsKwh.Generation.ShouldBe(30);
    }

    [Theory]
    [InlineData("Datum;Ertrag [kWh]|13.06.2024;1800|14.06.2024;1810|15.06.2024;0|16.06.2024;1830", "30 - - - - -")]
    [InlineData(
        """
            Datum;Zählerstand Bezug [kWh];Ertrag [kWh]
            01.01.2024;9000;200
            01.02.2024;9300;400
            01.03.2024;9500;800
            """,
        "1400 - 500 - - -"
    )]
    [InlineData(
        """
            Zeit;Bezug HT [kW];Bezug NT [kW]
            13.06.2024 05:00;;1
            13.06.2024 06:00;2;
            13.06.2024 07:00;;4
            13.06.2024 08:00;8;
            """,
        "- - 15 - - -"
    )]
    [InlineData("Datum;Ertrag;Einheit|13.06.2024;900;Wh|14.06.2024;12,5;kWh|15.06.2024;8;kWh", "21.4 - - - - -")]
    [InlineData("Datum;Ertrag [kWh]|13.06.2024;20|14.06.2024;10|;30", "30 - - - - -")]
    [InlineData("Jahr;Monat;Tag;Ertrag [kWh]|2024;6;13;20|2024;6;14;10", "30 - - - - -")]
    [InlineData(
        """
            Time,Solar Production (W),StoragePower.Power (W)
            13.06.2024 12:00,3000,1000
            13.06.2024 13:00,2000,0
            """,
        "5 - - - 1 0"
    )]
    [InlineData(
        """
            time,Yield today (kWh)
            2024-06-13 12:00,0
            2024-06-13 13:00,0.4
            2024-06-14 09:00,0.6
            2024-06-14 10:00,2
            """,
        "2.4 - - - - -"
    )]
    [InlineData(
        "\"Time,\"\"PV (kW)\"\"\"\n" + "\"13.06.2024 12:00,\"\"2\"\"\"\n" + "\"13.06.2024 13:00,\"\"1\"\"\"",
        "3 - - - - -"
    )]
    [InlineData(
        "timestamp,PV to consumers (kWh),PV to battery (kWh),PV to grid (kWh),Grid to consumers (kWh),"
            + "Battery to consumers (kWh),Battery to grid (kWh)\n"
            + "2024-06-13,5,4,10,1,2,1\n"
            + "2024-06-14,5,4,10,1,2,1",
        "38 16 2 22 8 6"
    )]
    public void A_file_that_invites_a_misreading_is_read_rightly(string text, string kwh) =>
        Inspect(text).ShouldTotal(kwh);

    [Theory]
    [InlineData("Time,PV (Wh)|13.06.2024,21.026|14.06.2024,987", "decimalMark")]
    [InlineData("Datum;PV-Leistung [kW]|13.06.2024;7|14.06.2024;6", "too far apart")]
    [InlineData("Datum;1.8.0 [kWh]|13.06.2024;9|14.06.2024;8|15.06.2024;9,6", "option values")]
    [InlineData(
        """
            Monat;Bezug [kWh]
            2024-01;12000
            2024-02;12300
            2024-03;12250
            2024-04;12750
            2024-05;100
            2024-06;300
            2024-07;500
            2024-08;700
            """,
        "option values"
    )]
    [InlineData("Date,Charged Energy (kWh)|2024-06-13,30|2024-06-14,15", "no column is known")]
    [InlineData("Datum;generationKwh|13.06.2024;9|15.06.2024;8|18.06.2024;9", "option period")]
    public void An_ambiguous_file_is_refused(string text, string advice) => Refusal(text).Message.ShouldContain(advice);

    [Fact]
    public void The_period_option_reads_a_single_month() =>
        Inspect("Datum;generationKwh|15.06.2024;900", new ImportOptions { Period = RowPeriod.Month })
            .To.ShouldBe(At("2024-06-30T22:00Z"));

    [Fact]
    public void One_impossible_value_is_held_out_and_the_rest_is_read()
    {
        var kwhByHour = Enumerable.Repeat<object>(1, 48).ToArray();
        kwhByHour[12] = 2100;

        var report = Inspect(Hourly("generationKwh", "2024-06-13", kwhByHour));

        report.TotalsKwh.Generation.ShouldBe(47);
        report.Gaps.Single().From.ShouldBe(At("2024-06-13T10:00Z"));
        report.Warnings.ShouldContain(warning => warning.Contains("held out"));
    }

    [Theory]
    [InlineData("01:00 02:00 03:00", 3, 4)]
    [InlineData("01:00 02:00 02:00 03:00 01:00 02:00 02:00 03:00", 4, 4)]
    [InlineData("01:00 02:00 03:00 01:00 02:00 03:00", 3, 4)]
    [InlineData("03:00 02:00 02:00 01:00", 4, 4)]
    public void The_repeated_hour_counts_as_often_as_it_was_metered(string times, double kwh, int hours)
    {
        var rows = times.Split(' ').Select(time => $"2024-10-27 {time},1");

        var report = Inspect(TimeSeries("consumptionKwh", rows));

        report.TotalsKwh.Consumption.ShouldBe(kwh);
        (report.To - report.From).TotalHours.ShouldBe(hours);
    }

    [Theory]
    [InlineData("01:45 02:00 03:15 03:30", "2024-03-31T00:30Z", "ends of their intervals")]
    [InlineData("01:45 02:00 02:15 02:30", "2024-03-31T00:45Z", "winter time")]
    public void The_skipped_hour_shows_end_stamps_or_a_clock_that_never_changes(
        string times,
        string from,
        string warning
    )
    {
        var rows = times.Split(' ').Select(time => $"2024-03-31 {time},1");

        var report = Inspect(TimeSeries("consumptionKwh", rows));

        report.TotalsKwh.Consumption.ShouldBe(4);
        report.From.ShouldBe(At(from));
        report.To.ShouldBe(At(from).AddHours(1));
        report.Warnings.ShouldHaveSingleItem().ShouldContain(warning);
    }

    [Fact]
    public void Rows_that_run_through_midnight_show_which_number_is_the_day()
    {
        var rows = Enumerable.Range(0, 30).Select(hour => $"{At("2024-02-01").AddHours(hour):MM/dd/yyyy HH:mm},1");

        var report = Inspect(TimeSeries("generationKw", rows));

        report.To.ShouldBe(At("2024-02-02T05:00Z"));
    }

    [Fact]
    public void A_missing_wallbox_shows_as_the_residual()
    {
        var report = Inspect(
            """
            time,generationKw,consumptionKw,gridImportKw,gridExportKw
            2024-06-13 12:00,4,1,8,0
            2024-06-13 13:00,4,1,0,3
            """
        );

        report.BalanceResidualKwh.ShouldBe(11);
        report.Warnings.ShouldHaveSingleItem().ShouldContain("wallbox");
    }

    [Theory]
    [InlineData("Wert A=generation:w;#3=gridExport:kwh:energy", "0.4 - - 12 - -")]
    [InlineData("wert a = generation:wh:counter", "0.2 - - - - -")]
    [InlineData("Wert A=generation:kw;Wert B=generation:kw", "412 - - - - -")]
    [InlineData("Wert B=grid:kw:reversed", "- - 0 12 - -")]
    public void A_mapping_says_what_columns_mean(string columns, string kwh) =>
        Inspect(UnknownColumns, new ImportOptions { Columns = columns }).ShouldTotal(kwh);

    [Theory]
    [InlineData(null, null, "option channel")]
    [InlineData(null, Channel.Generation, "option columns")]
    [InlineData("Wert A=generation", null, "option unit")]
    [InlineData("Wert C=generation", null, "no column 'Wert C'")]
    [InlineData("Wert A=sun", null, "no meaning")]
    public void An_ambiguity_names_the_option_that_settles_it(string? columns, Channel? channel, string advice)
    {
        var options = new ImportOptions { Columns = columns, Channel = channel };

        var error = Should.Throw<InvalidInputException>(() => Inspect(UnknownColumns, options));

        error.Message.ShouldContain(advice);
    }

    [Fact]
    public void The_channel_option_finds_a_grid_operators_consumption_in_any_column()
    {
        var options = new ImportOptions { Channel = Channel.GridImport };

        var report = Inspect("Zeit;Einspeisung [kW];Verbrauch [kW]|13.06.2024 12:00;5;1|13.06.2024 13:00;5;2", options);

        report.ShouldTotal("- - 3 10 - -");
    }

    [Theory]
    [InlineData("Wärmepumpe Verbrauch [kWh]")]
    [InlineData("Eigenverbrauch [kWh]")]
    [InlineData("Consumption from PV (kWh)")]
    [InlineData("Battery to grid (kWh)")]
    [InlineData("Ertrag [€]")]
    [InlineData("Ertrag [kWh/kWp]")]
    [InlineData("Batterie [A]")]
    [InlineData("Verbrauch [%]")]
    public void A_part_of_a_channel_or_another_quantity_is_not_taken_for_it(string header) =>
        Refusal($"Zeit;{header}|13.06.2024 12:00;2|13.06.2024 13:00;1").Message.ShouldContain("no column is known");
}
