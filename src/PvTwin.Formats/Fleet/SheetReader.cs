using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Fleet;

/// <summary>Turns the rows under one header into systems.</summary>
internal sealed class SheetReader
{
    private static readonly string[] OfBattery = ["batteryPowerKw", "batteryModel", "warrantyYears", "warrantyHealth"];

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

    private readonly Row header;
    private readonly Dictionary<string, int> places = [];
    private readonly Dictionary<string, (SheetColumn Column, bool IsInCents)> columns;
    private readonly SheetNumbers numbers;
    private readonly Stamps dates;

    public SheetReader(Row header, List<Row> rows, SheetOptions options)
    {
        this.header = header;
        foreach (var (at, cell) in header.Cells.Index())
        {
            if (SheetColumn.Headed(cell) is { } column && !places.TryAdd(column.Name, at))
            {
                throw header.Fault(
                    $"two columns mean {column.Name}: {InvalidInputException.Quote(header[places[column.Name]])} and "
                        + $"{InvalidInputException.Quote(cell)}. Rename or remove one."
                );
            }
        }

        if (SheetColumn.Required.Except(places.Keys).ToList() is [_, ..] missing)
        {
            throw header.Fault($"these columns are missing: {string.Join(", ", missing)}.");
        }

        columns = places.ToDictionary(
            place => place.Key,
            place =>
                SheetColumn.Headed(header[place.Value])! is var column
                    ? (column, column.IsHeadedInCents(header[place.Value]))
                    : default
        );
        numbers = new SheetNumbers(
            places
                .Where(place => columns[place.Key].Column.IsInThousands)
                .SelectMany(place => rows.Select(row => row[place.Value])),
            options.DecimalMark
        );
        dates = Stamps.Detect(rows, places["commissionedOn"], options.DateOrder);
    }

    public SheetRow Read(Row row, MarketData market, DateTimeOffset now)
    {
        try
        {
            return new SheetRow(row.Line, row[places["name"]], Admission.Admit(SpecIn(row), market, now), null, null);
        }
        catch (InvalidInputException fault)
        {
            var column = SheetColumn.Filling(fault.Field)?.Name ?? fault.Field;
            var reason = fault.Message[(fault.Field is null ? 0 : fault.Field.Length + 2)..];
            return new SheetRow(
                row.Line,
                row[places["name"]],
                null,
                places.TryGetValue(column ?? "", out var at) ? header[at] : column,
                reason
            );
        }
    }

    private SystemSpec SpecIn(Row row)
    {
        if (row.Cells.Skip(header.Cells.Length).Any(cell => cell.Length > 0))
        {
            throw InvalidInputException.ForWhole(
                "The row has more cells than the header. Put a text that holds the delimiter in quotes."
            );
        }

        foreach (var column in SheetColumn.Required)
        {
            Require.That(Text(row, column) is not null, column, "is empty, but is needed.");
        }

        var (price, baseFee) = (Money(row, "priceEurPerKwh"), Money(row, "baseFeeEurPerMonth"));
        return new SystemSpec
        {
            Name = Text(row, "name")!,
            CommissionedOn = Day(row, "commissionedOn"),
            Site = new Site
            {
                Latitude = Number(row, "latitude")!.Value,
                Longitude = Number(row, "longitude")!.Value,
                TimeZone = Text(row, "timeZone"),
            },
            BuildingType = Word<BuildingType>(row, "buildingType"),
            Arrays = ArraysIn(row),
            Battery = BatteryIn(row),
            AnnualConsumptionKwh = Number(row, "annualConsumptionKwh"),
            Investment = new Investment
            {
                PvGrossEur = Money(row, "pvGrossEur")!.Value,
                BatteryGrossEur = Money(row, "batteryGrossEur"),
            },
            Tariff = (price ?? baseFee) is null
                ? null
                : new TariffSpec { PriceEurPerKwh = price, BaseFeeEurPerMonth = baseFee },
            FeedInEurPerKwh = Money(row, "feedInEurPerKwh"),
            Tax = Word<VatRegime>(row, "vatRegime") is { } regime ? new TaxSpec { VatRegime = regime } : null,
        };
    }

    /// <summary>An east-west roof is two arrays, each with half the power.</summary>
    private List<ArraySpec> ArraysIn(Row row)
    {
        var (facing, degrees) = (Text(row, "orientation"), Number(row, "azimuthDeg"));
        Require.That(facing is null || degrees is null, "orientation", "cannot go with an azimuth. Give one.");
        double?[] azimuths = facing is null
            ? [degrees]
            : Compass.AzimuthsOf(facing)
                ?? throw InvalidInputException.ForField(
                    "orientation",
                    $"{InvalidInputException.Quote(facing)} is no direction such as Süd, SW or Ost-West. Degrees, clockwise from north, go in a column azimuthDeg."
                );
        var array = new ArraySpec
        {
            PeakKwp = Number(row, "peakKwp")!.Value / azimuths.Length,
            TiltDeg = Number(row, "tiltDeg"),
        };
        return [.. azimuths.Select(azimuth => array with { AzimuthDeg = azimuth })];
    }

    private BatterySpec? BatteryIn(Row row)
    {
        if (Number(row, "batteryUsableKwh") is not ({ } usableKwh and not 0))
        {
            Require.That(
                OfBattery.All(column => Text(row, column) is null or "0"),
                "batteryUsableKwh",
                "is needed, as the row tells of a battery."
            );
            return null;
        }

        var (years, promised) = (Number(row, "warrantyYears"), Number(row, "warrantyHealth"));
        Require.That(
            years is null || (double.IsInteger(years.Value) && years is >= 0 and < 1000),
            "warrantyYears",
            "must be a whole number of years."
        );
        return new BatterySpec
        {
            UsableKwh = usableKwh,
            PowerKw = Number(row, "batteryPowerKw"),
            Model = Text(row, "batteryModel"),
            WarrantyYears = (int?)years,

            // No warranty promises 1 % or less, so both 0.8 and 80 can only mean the same.
            WarrantyHealth = promised > 1 ? promised / 100 : promised,
        };
    }

    private string? Text(Row row, string column) =>
        places.TryGetValue(column, out var at) && !Numbers.IsBlank(row[at]) ? row[at] : null;

    private double? Number(Row row, string column) =>
        Text(row, column) is { } text ? numbers.Read(text, columns[column].Column, columns[column].IsInCents) : null;

    private decimal? Money(Row row, string column) => (decimal?)Number(row, column);

    private DateOnly Day(Row row, string column) =>
        dates.TryRead(row, Text(row, column)!) is { Precision: Precision.Day or Precision.Clock } stamp
            ? stamp.Local.Date.ToDateOnly()
            : throw InvalidInputException.ForField(
                column,
                $"{InvalidInputException.Quote(Text(row, column)!)} is no day. Write it like 2020-01-31 or 31.01.2020."
            );

    private T? Word<T>(Row row, string column)
        where T : struct, Enum
    {
        if (Text(row, column) is not { } text)
        {
            return null;
        }

        var plain = SheetColumn.Plain(text);
        return GermanWords.GetValueOrDefault(plain) as T?
            ?? Enum.GetValues<T>().Cast<T?>().FirstOrDefault(value => SheetColumn.Plain($"{value}") == plain)
            ?? throw InvalidInputException.ForField(
                column,
                $"{InvalidInputException.Quote(text)} is not one of {string.Join(", ", Enum.GetValues<T>().Select(value => value.InApi()))}."
            );
    }
}
