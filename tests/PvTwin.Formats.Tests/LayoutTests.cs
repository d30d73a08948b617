using System.IO.Compression;
using PvTwin.Formats.Meters;
using PvTwin.Formats.Words;
using PvTwin.Model;
using PvTwin.Model.Metering;
using static PvTwin.Formats.Tests.Files;

namespace PvTwin.Formats.Tests;

/// <summary>
/// Made-up samples of each layout. Totals are generation, consumption, import, export, charge and discharge.
/// </summary>
public sealed class LayoutTests
{
    private const string Mscons =
        "UNA:+,? '"
        + "UNB+UNOC:3+1:500+2:500+240614:0800+X'"
        + "UNH+1+MSCONS:D:04B:UN:2.4c'"
        + "LOC+172+DE0001234567890000000000000000001'"
        + "LIN+1'PIA+5+1-1?:1.29.0:SRW'"
        + "QTY+220:0,5'DTM+163:202406131000?+00:303'DTM+164:202406131015?+00:303'"
        + "QTY+67:0,25'DTM+163:202406131015?+00:303'DTM+164:202406131030?+00:303'"
        + "QTY+20:9'DTM+163:202406131030?+00:303'DTM+164:202406131045?+00:303'"
        + "LIN+2'PIA+5+1-1?:2.29.0:SRW'"
        + "QTY+220:2:KWH'DTM+163:202406131000?+00:303'DTM+164:202406131015?+00:303'"
        + "UNT+20+1'UNZ+1+X'";

    [Theory]
    [InlineData(
        "SENEC",
        "Uhrzeit;Netzbezug [kWh];Netzeinspeisung [kWh];Stromverbrauch [kWh];Akkubeladung [kWh];"
            + "Akkuentnahme [kWh];Stromerzeugung [kWh];Akku Spannung [V];Akku-Füllstand [%]\n"
            + "13.06.2024 12:00:07;0;1,2;0,6;2,4;0;4,2;53,1;40\n"
            + "13.06.2024 12:05:07;0;2,4;0,6;1,2;0;4,2;53,2;42",
        "0.7 0.1 0 0.3 0.3 0"
    )]
    [InlineData(
        "E3/DC",
        "Zeitstempel;Solarproduktion-Tracker 1;Batterie Laden;Batterie Entladen;Solarproduktion;Netzeinspeisung;"
            + "Netzbezug;Hausverbrauch;Summe Verbrauch\n"
            + "01.01.2024;100000;50000;45000;200000;20000;300000;400000;475000\n"
            + "01.02.2024;150000;60000;55000;300000;50000;310000;500000;555000",
        "500 1030 610 70 110 100"
    )]
    [InlineData(
        "Fronius",
        "Datum und Uhrzeit,Direkt verbraucht,Energie aus Batterie bezogen,Energie in Batterie gespeichert,"
            + "Energie ins Netz eingespeist,Energie vom Netz bezogen,PV Produktion,Verbrauch,State of Charge\n"
            + "[dd.MM.yyyy HH:mm],[Wh],[Wh],[Wh],[Wh],[Wh],[Wh],[Wh],[%]\n"
            + "13.06.2024 12:00,40,0,100,200,0,340,40,50\n"
            + "13.06.2024 12:05,50,0,110,220,0,380,50,51",
        "0.72 0.09 0 0.42 0.21 0"
    )]
    [InlineData(
        "Fronius in English",
        "Date and time,Energy from battery,Energy to battery,Energy to grid,Energy from grid,PV production,"
            + "Consumption,Consumed directly\n"
            + "[dd.MM.yyyy],[Wh],[Wh],[Wh],[Wh],[Wh],[Wh],[Wh]\n"
            + "13.06.2024,3000,4000,10000,1000,20000,10000,6000\n"
            + "14.06.2024,3000,4000,11000,1000,21000,10000,6000",
        "41 20 2 21 8 6"
    )]
    [InlineData(
        "Sunny Portal",
        " ;Gesamtverbrauch / Zähleränderung [kWh];Direktverbrauch / Zähleränderung [kWh];"
            + "Batterieentladung / Zähleränderung [kWh];Netzbezug / Zähleränderung [kWh];"
            + "PV-Erzeugung / Zähleränderung [kWh];Netzeinspeisung / Zähleränderung [kWh];"
            + "Batterieladung / Zähleränderung [kWh]\n"
            + "=\"01.06.2024\";10,5;6,5;3;1;20,5;10;4\n"
            + "=\"02.06.2024\";11;7;3;1;22;11;4",
        "42.5 21.5 2 21 8 6"
    )]
    [InlineData(
        "Sunny Portal's power",
        """
            ;PV-Erzeugung / Mittelwerte [W];Netzbezug / Mittelwerte [W]
            ="01.06.2024 12:00";4.000,0;0
            ="01.06.2024 12:15";2.000,0;400
            """,
        "1.5 - 0.1 - - -"
    )]
    [InlineData(
        "SMA's device",
        """
            sep=,
            Version CSV3

            ,STP8,STP8
            ,3001234567,3001234567
            ,Metering.TotWhOut,Metering.GridMs.TotWhIn
            ,Analog,Analog
            DD.MM.YYYY hh:mm:ss,[Wh],[Wh]
            06.06.2020 00:00:00,9000000,0
            07.06.2020 00:00:00,9011000,NaN
            08.06.2020 00:00:00,9063000,0
            """,
        "63 - - - - -"
    )]
    [InlineData(
        "Sunny Explorer",
        """
            sep=;
            ;SN: 1;SN: 1
            ;Total yield;Power
            ;Counter;Analog
            dd/MM/yyyy hh:mm tt;kWh;kW
            02/10/2021 11:55 AM;330.900;2.4
            02/10/2021 12:00 PM;331.100;2.4
            """,
        "0.2 - - - - -"
    )]
    [InlineData(
        "SolarEdge",
        """
            Time,Energie (Wh),ZählerBezugs-Zähler E (Wh),ZählerEinspeise-Zähler E (Wh)
            10.10.2021,"2000","3000","500"
            11.10.2021,"4000","3500","1500"
            """,
        "6 - 6.5 2 - -"
    )]
    [InlineData(
        "SolarEdge with a battery",
        "Time,Battery Charge Level (%),Consumption (W),System Production (W),StoragePower.Power (W),Export (W),"
            + "Import (W),Solar Production (W)\n"
            + "13.06.2024 12:00,50,1000,2000,3000,1000,0,5000\n"
            + "13.06.2024 13:00,80,2000,2000,-1000,0,0,1000",
        "6 3 0 1 3 1"
    )]
    [InlineData(
        "Huawei",
        "Anlagenbericht\n"
            + "Statistischer Zeitraum,Theoretischer Ertrag (kWh),PV-Ertrag (kWh),Wechselrichterertrag (kWh),"
            + "Netzeinspeisung (kWh),Netzbezug (kWh),Verbrauch (kWh),Eigenverbrauch (kWh),Ladung (kWh),Entladung (kWh),"
            + "Ertrag (€)\n"
            + "2024-06-13 12:00:00 DST,9,4,3,2,0,1,1,1,0,0.3\n"
            + "2024-06-13 13:00:00 DST,9,5,4,3,0,1,1,1,0,0.4",
        "9 2 0 5 2 0"
    )]
    [InlineData(
        "FENECON",
        "FEMS-Nr.;fems123\n"
            + "Export erstellt am;14.06.2024 08:00:00\n"
            + "Export Zeitraum;13.06.2024 - 14.06.2024\n"
            + ";Netzbezug [kWh];Netzeinspeisung [kWh];Erzeugung [kWh];Speicher Beladung [kWh];Speicher Entladung [kWh];"
            + "Verbrauch [kWh]\n"
            + ";0;1;2;0,5;0;0,5\n"
            + "Datum / Uhrzeit;Netzbezug [W];Netzeinspeisung [W];Erzeugung [W];Speicher Beladung [W];"
            + "Speicher Entladung [W];Verbrauch [W];Ladezustand [%]\n"
            + "13.06.2024 12:00:00 +0200;0;2000;4000;1000;0;1000;50\n"
            + "13.06.2024 12:15:00 +0200;0;2000;4000;1000;0;1000;53",
        "2 0.5 0 1 0.5 0"
    )]
    [InlineData(
        "sonnen",
        "timestamp,production,consumption,battery_charge,battery_discharge,grid_feedin,grid_consumption,"
            + "battery_state_of_charge\n"
            + "2024-06-13T12:00:00+02:00,4000,1000,1000,0,2000,0,50\n"
            + "2024-06-13T13:00:00+02:00,0,1500,0,1000,0,500,40",
        "4 2.5 0.5 2 1 1"
    )]
    [InlineData(
        "Home Assistant's energy.csv",
        """
            entity_id,type,unit,2024-06-12T22:00:00.000Z,2024-06-13T22:00:00.000Z
            sensor.t1,grid_consumption,kWh,1,2
            sensor.t2,grid_consumption,kWh,0.5,0.5
            sensor.t1_cost,grid_consumption_cost,EUR,0.3,0.6
            sensor.out,grid_return,kWh,10,11
            sensor.pv,solar_production,kWh,20,21
            sensor.in,battery_in,kWh,4,4
            sensor.bat,battery_out,kWh,3,3
            sensor.oven,device_consumption,kWh,1,1
            ,calculated_consumed_solar,kWh,6,6
            """,
        "41 - 4 21 8 6"
    )]
    [InlineData(
        "Home Assistant's history",
        """
            entity_id,state,last_changed
            sensor.solar_energy,5000.5,2024-06-13T10:00:00.000Z
            sensor.solar_energy,unavailable,2024-06-13T11:00:00.000Z
            sensor.solar_energy,5020.5,2024-06-14T10:00:00.000Z
            sensor.grid_import_power,400,2024-06-13T10:00:00Z
            sensor.grid_import_power,0,2024-06-13T10:30:00Z
            sensor.grid_import_power,800,2024-06-13T15:00:00Z
            sensor.grid_import_power,0,2024-06-13T15:15:00Z
            sensor.door,on,2024-06-13T15:15:00Z
            """,
        "20 - 0.4 - - -"
    )]
    [InlineData(
        "Shelly",
        """
            Date/time UTC,Active energy Wh (A),Returned energy Wh (A),Active energy Wh (B),Returned energy Wh (B)
            2024-06-13 10:00,30,0,20,5
            2024-06-13 10:10,40,0,20,5
            """,
        "- - 0.11 0.01 - -"
    )]
    [InlineData(
        "Sungrow",
        """
            Zeit,PV-Ertrag(W),Netz(W),Batterie(W),Gesamtverbrauch(W)
            2023-06-21 12:00:00,6000,-2400,-2400,1200
            2023-06-21 12:05:00,0,600,600,1200
            2023-06-21 12:10:00,--,--,--,--
            """,
        "0.5 0.2 0.05 0.2 0.2 0.05"
    )]
    [InlineData(
        "Solarman",
        "Plant Name,Updated Time,Time Zone,Production-Today(kWh),Feed-in Power-Today(kWh),"
            + "Energy Purchased-Today(kWh),Energy Charged-This Day(kWh),Self-used Ratio(%)\n"
            + "Casa,2024/05/01, UTC+01:00 ,20.10,10.00,1.00,4.00,50\n"
            + "Casa,2024/05/02, UTC+01:00 ,21.10,11.00,2.00,5.00,50",
        "41.2 - 3 21 9 -"
    )]
    [InlineData(
        "Tesla by day",
        """
            Date time,Home (kWh),From Powerwall (kWh),Solar Energy (kWh),From Grid (kWh),To Grid (kWh)
            2024-05-01T01:00:00-07:00,11,3,20,1,9
            2024-05-02T00:00:00-07:00,12,3,21,1,9
            """,
        "41 23 2 18 - 6"
    )]
    [InlineData(
        "Enphase",
        """
            Date/Time,Energy Produced (Wh),Energy Consumed (Wh),Exported to Grid (Wh),Imported from Grid (Wh)
            10/13/2022 10:00,900,400,500,0
            10/13/2022 11:00,1000,400,600,0
            """,
        "1.9 0.8 0 1.1 - -"
    )]
    [InlineData(
        "A metering point in the header",
        """
            Datum;Zeit von;Zeit bis;AT0010000000000000001000000000001 (1111111111) - Einspeiser [kWh]
            01.05.2024;23:30:00;23:45:00;0,25
            01.05.2024;23:45:00;00:00:00;0,5
            """,
        "- - - 0.75 - -"
    )]
    [InlineData(
        "Two tables side by side",
        """
            Netzbezug;;;Netzbezug;;
            kWh;;;kWh;;
            DATE_FROM;DATE_TO;VALUE;DATE_FROM;DATE_TO;VALUE
            01.10.2023 00:00:00;01.10.2023 00:14:59;0,5;01.10.2023 00:00:00;01.10.2023 23:59:59;7,2
            01.10.2023 00:15:00;01.10.2023 00:29:59;0,25;;;
            """,
        "- - 0.75 - - -",
        Channel.GridImport
    )]
    [InlineData(
        "A bare column under a title",
        """
            Netzbezug
            Beginn der Messreihe;Ende der Messreihe;Messwert in kWh
            15.08.2023 00:00;15.08.2023 00:15;0,089
            """,
        "- - 0.089 - - -"
    )]
    [InlineData(
        "OBIS counters by tariff",
        """
            Ablesedatum;1.8.1 [kWh];1.8.2 [kWh];2.8.0 [kWh]
            03.01.2022;1000;500;9000
            28.12.2022;2500;1000;15000
            """,
        "- - 2000 6000 - -"
    )]
    [InlineData(
        "A long table with units",
        """
            Zeit;OBIS;Wert;Einheit
            13.06.2024 12:00;1-1:1.29.0;0,5;kWh
            13.06.2024 12:00;1-1:2.29.0;250;Wh
            13.06.2024 12:15;1-1:1.29.0;1;kWh
            13.06.2024 12:15;1-1:2.29.0;250;Wh
            """,
        "- - 1.5 0.5 - -"
    )]
    [InlineData(
        "Units in the cells",
        """
            Monat;Erzeugung;Bezug
            Januar 2024;250,5 kWh;0,3 MWh
            Februar 2024;1,2 MWh;200 kWh
            2024;1.450,5 kWh;500 kWh
            """,
        "1450.5 - 500 - - -"
    )]
    [InlineData(
        "A year and a month",
        """
            Jahr;Monat;Ertrag [kWh];Netzbezug [kWh]
            2023;12;100;300
            2024;1;150;280
            """,
        "250 - 580 - - -"
    )]
    [InlineData(
        "Years",
        """
            Jahr;Ertrag kWh;Einspeisung kWh
            2022;9.500,0;6000
            2023;9.000,0;5500
            """,
        "18500 - - 11500 - -"
    )]
    [InlineData(
        "Bills",
        """
            von;bis;Einspeisung kWh
            15.03.2022;31.12.2022;5000
            01.01.2023;31.12.2023;6000
            """,
        "- - - 11000 - -"
    )]
    [InlineData(
        "Months against years",
        """
            Ertrag in kWh
            Monat;2022;2023
            Januar;100;120
            Februar;200;
            Summe;300;120
            """,
        "420 - - - - -"
    )]
    [InlineData(
        "A range of clock times",
        """
            Datum;Uhrzeit;Netzbezug (kW)
            Do, 13.06.2024;12:00 - 12:15;4
            Do, 13.06.2024;12:15 - 12:30;2
            """,
        "- - 1.5 - - -"
    )]
    [InlineData(
        "Export written as negative",
        """
            time,Grid import (W),Grid export (W)
            1718272800,0,-1000
            1718276400,500,-2000
            """,
        "- - 0.5 3 - -"
    )]
    [InlineData(
        "Two inverters",
        """
            Zeit;PV WR1 [kW];PV WR2 [kW]
            13.06.2024 12:00;1;2
            13.06.2024 13:00;3;4
            """,
        "10 - - - - -"
    )]
    [InlineData(
        "A row for each inverter",
        """
            Datum;Wechselrichter;Ertrag [kWh]
            13.06.2024;Ost;10
            13.06.2024;West;10
            14.06.2024;Ost;11
            14.06.2024;West;12,5
            Summe;;43,5
            """,
        "43.5 - - - - -"
    )]
    [InlineData(
        "One inverter's counter after the other's",
        """
            Time,SN,E-Total (kWh),Pac (W)
            2024-06-13 12:00,7001,900,1
            2024-06-13 13:00,7001,903,1
            2024-06-13 14:00,7001,905,1
            2024-06-13 12:00,7002,50,1
            2024-06-13 13:00,7002,51,1
            2024-06-13 14:00,7002,53,1
            """,
        "8 - - - - -"
    )]
    [InlineData(
        "A battery's sign, told by its state",
        """
            time,Battery (kW),SoC (%)
            2024-06-13 12:00,2,30
            2024-06-13 13:00,2,50
            2024-06-13 14:00,-1,40
            """,
        "- - - - 4 1"
    )]
    [InlineData("MSCONS", Mscons, "- - 0.75 2 - -")]
    public void A_layout_gives_its_totals(string layout, string text, string kwh, Channel? channel = null) =>
        Inspect(text, new ImportOptions { Channel = channel }).ShouldTotal(kwh, layout);

    [Fact]
    public void A_row_for_each_day_and_a_column_for_each_hour_is_read_to_the_hour()
    {
        var hours = Enumerable.Range(1, 24).ToList();
        var hourEnds = hours.Select(hour => $"{hour % 24:00}:00");

        var report = Inspect(
            $"""
            Netzbezug in kWh
            Datum;{string.Join(';', hourEnds)}
            13.06.2024;{string.Join(';', hours)}
            """
        );

        report.TotalsKwh.GridImport.ShouldBe(300);
        report.From.ShouldBe(At("2024-06-12T22:00Z"));
        report.To.ShouldBe(At("2024-06-13T22:00Z"));
    }

    [Fact]
    public void Inverters_rows_add_up_under_a_mapped_column_and_the_report_names_them()
    {
        var report = Inspect(
            """
            Datum;Gerät;Dach
            13.06.2024;A;10
            13.06.2024;B;5
            14.06.2024;A;11
            14.06.2024;B;6
            """,
            new ImportOptions { Columns = "Dach=generation:kwh:energy" }
        );

        report.TotalsKwh.Generation.ShouldBe(32);
        report.Warnings.ShouldContain("The rows of these inverters were added up: 'A', 'B'.");
    }

    [Theory]
    [InlineData(
        """
            Datum;WR;Ertrag [kWh]
            13.06.2024;A;
            13.06.2024;B;5
            14.06.2024;A;9
            14.06.2024;B;4
            15.06.2024;A;8
            15.06.2024;B;3
            """,
        29,
        "vor dem 14.06.2024"
    )]
    [InlineData(
        """
            Datum;PV WR1 [kWh];PV WR2 [kWh]
            13.06.2024;10;5
            14.06.2024;9;4
            15.06.2024;8;
            """,
        36,
        "nach dem 14.06.2024"
    )]
    [InlineData(
        """
            Zeit;PV WR1 [kW];PV WR2 [kW]
            13.06.2024 12:00;3;
            13.06.2024 13:00;2;2
            13.06.2024 14:00;1;1
            """,
        9,
        null
    )]
    public void An_inverter_that_lacks_the_first_or_last_day_draws_a_warning(string text, double kwh, string? missing)
    {
        var report = Inspect(text);

        report.TotalsKwh.Generation.ShouldBe(kwh);
        var missingPeriods = report.Warnings.Select(MissingPeriodInGerman).OfType<string>();
        missingPeriods.SingleOrDefault().ShouldBe(missing);
    }

    [Theory]
    [InlineData(
        """
            Datum;Wechselrichter;Ertrag [kWh]
            13.06.2024;A;10
            13.06.2024;B;5
            13.06.2024;Gesamt;15
            """
    )]
    [InlineData(
        """
            Datum;Wechselrichter;Ertrag [kWh]
            13.06.2024;A;10
            13.06.2024;B;5
            13.06.2024;Anlage;15
            """
    )]
    [InlineData(
        """
            Datum;Wechselrichter;Ertrag [kWh]
            13.06.2024;A;10
            13.06.2024;B;5
            13.06.2024;;15
            """
    )]
    [InlineData(
        """
            Datum;Wechselrichter;Ertrag [kWh];Netzbezug [kWh]
            13.06.2024;A;10;3
            13.06.2024;B;5;3
            """
    )]
    public void Inverters_rows_that_could_count_twice_are_refused(string text) =>
        Refusal(text).Message.ShouldContain("also stands in");

    [Fact]
    public void A_bill_includes_its_last_day() =>
        Inspect("von;bis;Einspeisung kWh|01.01.2023;31.12.2023;6000").To.ShouldBe(At("2023-12-31T23:00Z"));

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    public void A_workbook_is_read_with_its_dates_and_with_numbers_stored_either_way(string format)
    {
        var report = Inspect(Workbook(format));
        var zipped = Inspect(Zip(("a." + format, Workbook(format))));

        report.Format.ShouldBe(format);
        report.TotalsKwh.Generation.ShouldBe(4.484);
        report.From.ShouldBe(At("2024-06-13T10:00Z"));
        zipped.TotalsKwh.ShouldBe(report.TotalsKwh);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(200)]
    public void An_unreadable_csv_file_in_an_archive_is_refused_however_long_its_name(int nameLength)
    {
        var readable = ("a.csv", Bytes("Datum;Ertrag [kWh]|13.06.2024;10|14.06.2024;8"));
        var unreadable = (new string('b', nameLength) + ".csv", Bytes("no table"));

        var error = Should.Throw<InvalidInputException>(() => Inspect(Zip(readable, unreadable)));

        error.Message.ShouldContain("this is no meter file");
    }

    [Fact]
    public void A_mapping_with_a_bare_number_sign_names_no_series_of_a_long_table()
    {
        const string History = """
            entity_id,state,last_changed
            sensor.roof,5000.5,2024-06-13T10:00:00Z
            sensor.roof,5020.5,2024-06-14T10:00:00Z
            """;
        var options = new ImportOptions { Columns = "#=generation:kwh:counter" };

        var error = Should.Throw<InvalidInputException>(() => Inspect(History, options));

        error.Message.ShouldContain("the file has no column '#'");
    }

    [Fact]
    public void Files_for_separate_channels_and_phases_join_up_in_an_archive()
    {
        var archive = Zip(
            ("a.csv", TwoHoursOf("Import L1 (kW)")),
            ("b.csv", TwoHoursOf("Import L2 (kW)")),
            ("c.csv", TwoHoursOf("Solar (kW)"))
        );

        Inspect(archive).ShouldTotal("3 - 6 - - -");
    }

    [Fact]
    public void A_gzipped_message_is_unpacked()
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(Bytes(Mscons));
        }

        Inspect(packed.ToArray()).Format.ShouldBe("mscons");
        Refusal(Mscons[..200]).Message.ShouldContain("cut off");
    }

    /// <summary>
    /// A sheet of notes, and one with three hours from noon: the number 1.234, the text "2,25" and the number 1.
    /// </summary>
    internal static byte[] Workbook(string format) =>
        File.ReadAllBytes(Path.Join(Repository.Root, "tests/PvTwin.Formats.Tests/Samples/hours." + format));

    private static byte[] TwoHoursOf(string header) => Bytes($"time,{header}|2024-06-13 12:00,1|2024-06-13 13:00,2");

    /// <summary>The period for which a warning says that values are missing, or null for any other warning.</summary>
    private static string? MissingPeriodInGerman(string warning)
    {
        var german = warning.In(Language.De);
        return german.Split(["fehlen Werte ", ". War er"], StringSplitOptions.None).ElementAtOrDefault(1);
    }
}
