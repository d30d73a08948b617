using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Fleet;

/// <summary>Turns the rows under one header into systems.</summary>
internal sealed class SheetReader(SheetHeader header, SheetNumbers numbers, Stamps dates)
{
    /// <summary>This limit only keeps the years within an int. The system's validation sets the real limit.</summary>
    private const int WarrantyYearsLimit = 1000;

    /// <summary>The columns that make sense only together with a battery's capacity.</summary>
    private static readonly string[] BatteryColumns =
    [
        "batteryPowerKw",
        "batteryModel",
        "warrantyYears",
        "warrantyHealth",
    ];

    /// <param name="rows">The rows under the header, which show how the sheet writes its numbers and dates.</param>
    /// <exception cref="InvalidInputException">A column is repeated, or a required one is missing.</exception>
    public static SheetReader For(Row headerRow, List<Row> rows, SheetOptions options)
    {
        var header = SheetHeader.Read(headerRow);

        var largeColumns = header.Columns.Where(found => found.Column.RunsIntoThousands);
        var largeCells = largeColumns.SelectMany(found => rows.Select(row => row[found.Index]));
        var numbers = SheetNumbers.Detect(largeCells, options.DecimalMark);

        var dates = Stamps.Detect(rows, header.IndexOf("commissionedOn"), options.DateOrder);
        return new SheetReader(header, numbers, dates);
    }

    /// <summary>The row's validated system, or else its first error.</summary>
    public SheetRow Read(Row row, MarketData market, DateTimeOffset now)
    {
        var name = row[header.IndexOf("name")];
        try
        {
            var spec = SystemIn(new SheetCells(row, header, numbers, dates));
            return new SheetRow(row.Line, name, Admission.Admit(spec, market, now), Column: null, Error: null);
        }
        catch (InvalidInputException error) when (error.Field is { } field)
        {
            return SheetRow.Faulty(row.Line, name, header.TitleFor(field), error.Reason);
        }
        catch (InvalidInputException error)
        {
            return SheetRow.Faulty(row.Line, name, column: null, error.Text);
        }
    }

    private static SystemSpec SystemIn(SheetCells cells)
    {
        cells.RequireComplete();

        var tariff = TariffIn(cells);
        return new SystemSpec
        {
            Name = cells.Text("name")!,
            CommissionedOn = cells.Day("commissionedOn")!.Value,
            Site = SiteIn(cells),
            BuildingType = cells.Choice<BuildingType>("buildingType"),
            Arrays = ArraysIn(cells),
            Battery = BatteryIn(cells),
            AnnualConsumptionKwh = cells.Number("annualConsumptionKwh"),
            Investment = InvestmentIn(cells),
            Tariff = tariff,
            FeedInEurPerKwh = cells.Money("feedInEurPerKwh"),
            Tax = TaxIn(cells),
        };
    }

    private static Site SiteIn(SheetCells cells) =>
        new()
        {
            Latitude = cells.Number("latitude")!.Value,
            Longitude = cells.Number("longitude")!.Value,
            TimeZone = cells.Text("timeZone"),
        };

    /// <summary>An east-west roof is two arrays, each with half the power.</summary>
    private static List<ArraySpec> ArraysIn(SheetCells cells)
    {
        var azimuths = AzimuthsIn(cells);
        var array = new ArraySpec
        {
            PeakKwp = cells.Number("peakKwp")!.Value / azimuths.Count,
            TiltDeg = cells.Number("tiltDeg"),
        };
        return azimuths.ConvertAll(azimuth => array with { AzimuthDeg = azimuth });
    }

    /// <returns>
    /// One azimuth for each array. A row that gives no direction has one array, whose azimuth is null.
    /// </returns>
    private static List<double?> AzimuthsIn(SheetCells cells)
    {
        const string Orientation = "orientation";

        var azimuthDeg = cells.Number("azimuthDeg");
        if (cells.Text(Orientation) is not { } direction)
        {
            return [azimuthDeg];
        }

        if (azimuthDeg is not null)
        {
            throw InvalidInputException.ForField(Orientation, SheetRowMessages.DirectionAndAzimuth());
        }

        if (Compass.AzimuthsOf(direction) is not { } azimuths)
        {
            var reason = SheetRowMessages.NoDirection(InvalidInputException.Quote(direction));
            throw InvalidInputException.ForField(Orientation, reason);
        }

        return [.. azimuths];
    }

    private static BatterySpec? BatteryIn(SheetCells cells)
    {
        var usableKwh = cells.Number("batteryUsableKwh");
        if (usableKwh is null or 0)
        {
            RequireNoBatteryDetails(cells);
            return null;
        }

        var warrantyYears = cells.Number("warrantyYears");
        var warrantyHealth = cells.Number("warrantyHealth");
        if (warrantyYears is { } years && !IsWholeYears(years))
        {
            throw InvalidInputException.ForField("warrantyYears", SheetRowMessages.NoWholeYears());
        }

        // No warranty promises 1 % or less, so 0.8 and 80 can only mean the same.
        var isHealthInPercent = warrantyHealth > 1;
        return new BatterySpec
        {
            UsableKwh = usableKwh.Value,
            PowerKw = cells.Number("batteryPowerKw"),
            Model = cells.Text("batteryModel"),
            WarrantyYears = (int?)warrantyYears,
            WarrantyHealth = isHealthInPercent ? warrantyHealth / 100 : warrantyHealth,
        };
    }

    private static void RequireNoBatteryDetails(SheetCells cells)
    {
        var tellsOfBattery = BatteryColumns.Any(column => cells.Text(column) is not (null or "0"));
        if (tellsOfBattery)
        {
            throw InvalidInputException.ForField("batteryUsableKwh", SheetRowMessages.CapacityNeeded());
        }
    }

    private static bool IsWholeYears(double years) => double.IsInteger(years) && years is >= 0 and < WarrantyYearsLimit;

    private static Investment InvestmentIn(SheetCells cells) =>
        new() { PvGrossEur = cells.Money("pvGrossEur")!.Value, BatteryGrossEur = cells.Money("batteryGrossEur") };

    private static TariffSpec? TariffIn(SheetCells cells)
    {
        var price = cells.Money("priceEurPerKwh");
        var baseFee = cells.Money("baseFeeEurPerMonth");
        if (price is null && baseFee is null)
        {
            return null;
        }

        return new TariffSpec { PriceEurPerKwh = price, BaseFeeEurPerMonth = baseFee };
    }

    private static TaxSpec? TaxIn(SheetCells cells) =>
        cells.Choice<VatRegime>("vatRegime") is { } regime ? new TaxSpec { VatRegime = regime } : null;
}
