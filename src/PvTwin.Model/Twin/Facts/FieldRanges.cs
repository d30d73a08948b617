namespace PvTwin.Model.Twin.Facts;

/// <summary>The range of each field that a user types. The limits are wide: they catch wrong units, not unusual systems.</summary>
internal static class FieldRanges
{
    private const int MaxArrays = 20;
    private const int MaxYearsAhead = 30;
    private const string Fraction = "a fraction, such as 0.02 for 2 %";

    private static readonly DateOnly FirstDay = new(2000, 1, 1);

    public static void Check(SystemSpec spec, DateOnly today)
    {
        Require.Text(spec.Name, 200, "name");
        CheckDay(spec.CommissionedOn, today, "commissionedOn");
        Require.Between(spec.Site.Latitude, -66, 66, "site.latitude", "degrees north, such as 51.46");
        Require.Between(spec.Site.Longitude, -180, 180, "site.longitude", "degrees east, such as 7.01");
        Require.That(
            !(spec.Site with { Latitude = spec.Site.Longitude, Longitude = spec.Site.Latitude }).IsInGermany(),
            "site.latitude",
            "seems to be swapped with the longitude. In Germany the latitude is 47 to 55."
        );
        LocalCalendar.For(spec.Site.TimeZone, "site.timeZone");
        Require.That(spec.Arrays.Count is >= 1 and <= MaxArrays, "arrays", $"must hold 1 to {MaxArrays} arrays.");
        foreach (var (index, array) in spec.Arrays.Index())
        {
            CheckArray(array, $"arrays[{index}].");
            Require.That(
                array.Id is null || spec.Arrays.Take(index).All(other => other.Id != array.Id),
                $"arrays[{index}].id",
                "is used twice."
            );
        }

        if (spec.Battery is { } battery)
        {
            CheckBattery(battery, "battery.");
        }

        Require.Between(spec.AnnualConsumptionKwh, 0, 1_000_000, "annualConsumptionKwh", "kWh per year, such as 4500");
        CheckAmount(spec.Investment.PvGrossEur, "investment.pvGrossEur");
        CheckAmount(spec.Investment.BatteryGrossEur, "investment.batteryGrossEur");
        Require.That(
            spec.Battery is not null || spec.Investment.BatteryGrossEur is null or 0,
            "investment.batteryGrossEur",
            "is given, but no battery. Add battery, or leave the price out."
        );
        Require.Between(
            spec.OperatingCostEurPerYear,
            0,
            100_000,
            "operatingCostEurPerYear",
            "euros per year, such as 200"
        );
        CheckTariff(spec.Tariff ?? new TariffSpec(), "tariff.");
        CheckPv(spec.Pv ?? new PvSpec(), spec.Arrays.Sum(array => array.PeakKwp));
        CheckConsumer(spec.Load?.HeatPumpKwhPerYear, "load.heatPumpKwhPerYear");
        CheckConsumer(spec.Load?.CarKwhPerYear, "load.carKwhPerYear");
        CheckCap(spec.FeedInCap);
        Require.That(
            spec.FeedInRulesOn is not { } rulesOn
                || (rulesOn <= spec.CommissionedOn && rulesOn >= spec.CommissionedOn.AddYears(-1)),
            "feedInRulesOn",
            "must lie within the year before commissioning."
        );
        CheckFeedIn(spec.FeedInEurPerKwh, "feedInEurPerKwh");
        Require.Between(spec.Tax?.IncomeTaxRate, 0, 0.6, "tax.incomeTaxRate", "a fraction, such as 0.42 for 42 %");
        Require.Between(
            (double?)spec.Tax?.WaiverFromYear,
            1970,
            spec.CommissionedOn.Year,
            "tax.waiverFromYear",
            "a year up to that of commissioning"
        );
        Require.Between(
            spec.Tax?.InvestmentDeductionShare,
            0,
            0.5,
            "tax.investmentDeductionShare",
            "a fraction, such as 0.4 for 40 %"
        );
        Require.Between((double?)spec.Tax?.Units, 1, 100, "tax.units", "the number of dwellings and business units");
        Require.Between(spec.Tax?.OtherKwp, 0, 100_000, "tax.otherKwp", "kilowatts peak");
        CheckAssumptions(spec.Assumptions ?? new AssumptionSpec());
    }

    public static void Check(OwnerEvent fact, DateOnly today)
    {
        CheckDay(fact.EffectiveOn, today, "effectiveOn");
        switch (fact)
        {
            case TariffChanged tariff:
                CheckTariff(Overlay.Onto(new TariffSpec(), tariff), "");
                break;
            case BatteryBought bought:
                CheckBattery(bought.ToSpec(), "");
                CheckAmount(bought.GrossEur, "grossEur");
                break;
            case BatteryCapacityMeasured measured:
                CheckCapacity(measured.UsableKwh, "usableKwh");
                Require.That(
                    measured.EffectiveOn <= today,
                    "effectiveOn",
                    "lies in the future. Give the day of the measurement."
                );
                break;
            case ArrayAdded added:
                CheckArray(added.ToSpec(), "");
                CheckAmount(added.GrossEur, "grossEur");
                CheckFeedIn(added.FeedInEurPerKwh, "feedInEurPerKwh");
                break;
            case ConsumerAdded consumer:
                CheckConsumer(consumer.KwhPerYear, "kwhPerYear");
                break;
            case FeedInCapChanged cap:
                CheckCap(cap.FeedInCap);
                break;
            case ProfileEvent profile:
                profile.Check();
                break;
            case EventRetracted retraction:
                Require.Text(retraction.Reason, 500, "reason");
                break;
            default:
                CheckPayment(fact, today);
                break;
        }
    }

    private static void CheckPayment(OwnerEvent fact, DateOnly today)
    {
        static void CheckCost(string name, decimal eur, string field, double? vatRate)
        {
            Require.Text(name, 100, "name");
            CheckAmount(eur, field);
            Require.Between(vatRate, 0, 0.3, "vatRate", "a fraction, such as 0.19 for 19 %");
        }

        switch (fact)
        {
            case PriceCapped cap:
                CheckPrice(cap.PriceEurPerKwh, "priceEurPerKwh");
                CheckDay(cap.EndsOn, today, "endsOn");
                Require.That(cap.EndsOn > cap.EffectiveOn, "endsOn", "must lie after effectiveOn.");
                break;
            case CostIncurred cost:
                CheckCost(cost.Name, cost.GrossEur, "grossEur", cost.VatRate);
                break;
            case RecurringCostChanged cost:
                CheckCost(cost.Name, cost.GrossEurPerYear, "grossEurPerYear", cost.VatRate);
                break;
            case GrantReceived grant:
                Require.Text(grant.Name, 100, "name");
                CheckAmount(grant.AmountEur, "amountEur");
                break;
            case LoanTaken loan:
                CheckAmount(loan.AmountEur, "amountEur");
                Require.Between(loan.InterestRate, 0, 0.3, "interestRate", Fraction);
                Require.Between((double)loan.Years, 1, 40, "years", "the term in years");
                break;
            case SystemDecommissioned end:
                Require.Between(end.GrossEur, -2_000_000, 2_000_000, "grossEur", "euros, VAT included");
                break;
        }
    }

    public static void CheckDay(DateOnly day, DateOnly today, string field) =>
        Require.That(
            day >= FirstDay && day <= today.AddYears(MaxYearsAhead),
            field,
            $"{day:O} is out of range. Give a day from {FirstDay:O} to {MaxYearsAhead} years from today."
        );

    private static void CheckArray(ArraySpec array, string path)
    {
        Require.Text(array.Id, 60, path + "id");
        Require.Between(array.PeakKwp, 0.1, 250, path + "peakKwp", "kilowatts peak, such as 9.8, not watts");
        Require.Between(array.TiltDeg, 0, 90, path + "tiltDeg", "degrees from the horizontal");
        Require.Between(
            array.AzimuthDeg,
            0,
            360,
            path + "azimuthDeg",
            "degrees clockwise from north: 90 is east, 180 south"
        );
    }

    private static void CheckBattery(BatterySpec battery, string path)
    {
        CheckCapacity(battery.UsableKwh, path + "usableKwh");
        Require.Between(battery.PowerKw, 0.05, 250, path + "powerKw", "kilowatts, such as 5, not watts");
        Require.Between(
            battery.RoundTripEfficiency,
            0.5,
            1,
            path + "roundTripEfficiency",
            "a fraction, such as 0.9 for 90 %"
        );
        Require.Between(battery.ChargePowerKw, 0.05, 250, path + "chargePowerKw", "kilowatts, such as 5, not watts");
        Require.Between(battery.StandbyW, 0, 1000, path + "standbyW", "watts, such as 15");
        Require.Between(
            battery.MinStateOfCharge,
            0,
            0.9,
            path + "minStateOfCharge",
            "a fraction, such as 0.1 for 10 %"
        );
        Require.Between(
            battery.MaxStateOfCharge,
            (battery.MinStateOfCharge ?? 0) + 0.05,
            1,
            path + "maxStateOfCharge",
            "a fraction above minStateOfCharge"
        );
        Require.Text(battery.Model, 100, path + "model");
        Require.Between((double?)battery.WarrantyYears, 1, 30, path + "warrantyYears", "years");
        Require.Between(battery.WarrantyHealth, 0.1, 1, path + "warrantyHealth", "a fraction, such as 0.8 for 80 %");
        Require.That(
            battery.WarrantyYears is null == battery.WarrantyHealth is null,
            path + "warrantyHealth",
            "and warrantyYears must be given together."
        );
    }

    private static void CheckPv(PvSpec pv, double peakKwp)
    {
        Require.Between(
            pv.InverterKw,
            Math.Round(peakKwp / 5, 3),
            Math.Round(peakKwp * 5, 3),
            "pv.inverterKw",
            "kilowatts, near the peak power"
        );
        Require.Between(
            pv.InverterEfficiency,
            0.7,
            0.995,
            "pv.inverterEfficiency",
            "a fraction, such as 0.97 for 97 %"
        );
        Require.Between(pv.LossShare, 0, 0.8, "pv.lossShare", "a fraction, such as 0.14 for 14 %");
        Require.Between(
            pv.TemperatureCoefficientPerK,
            -0.007,
            0,
            "pv.temperatureCoefficientPerK",
            "a fraction, such as -0.0037 for -0.37 %"
        );
        Require.Between(pv.YieldKwhPerKwp, 100, 2500, "pv.yieldKwhPerKwp", "kWh per kWp and year, such as 950");
    }

    private static void CheckConsumer(double? kwh, string field) =>
        Require.Between(kwh, 0, 100_000, field, "kWh per year, such as 3000");

    private static void CheckCap(double? share) =>
        Require.Between(share, 0, 1, "feedInCap", "a fraction of peak power, such as 0.7 for 70 %");

    private static void CheckPrice(decimal? price, string field) =>
        Require.Between(price, 0, 2, field, "euros per kWh, not cents: 0.32 for 32 ct");

    private static void CheckCapacity(double? kwh, string field) =>
        Require.Between(kwh, 0.1, 500, field, "kWh, such as 8.8, not Wh");

    private static void CheckAmount(decimal? eur, string field) =>
        Require.Between(eur, 0, 2_000_000, field, "euros, VAT included");

    private static void CheckTariff(TariffSpec tariff, string path)
    {
        CheckPrice(tariff.PriceEurPerKwh, path + "priceEurPerKwh");
        CheckPrice(tariff.MarkUpEurPerKwh, path + "markUpEurPerKwh");
        Require.Between(
            tariff.BaseFeeEurPerMonth,
            0,
            200,
            path + "baseFeeEurPerMonth",
            "euros per month, such as 12.50, not cents"
        );
        Require.That(
            tariff.TimeOfUse is not { Count: > 24 },
            path + "timeOfUse",
            "holds more than 24 windows, which is the limit."
        );
        Require.That(
            tariff.TimeOfUse is not [_, ..] || tariff.MarkUpEurPerKwh is null,
            path + "timeOfUse",
            "cannot go with markUpEurPerKwh. Give one."
        );
        foreach (var (index, window) in (tariff.TimeOfUse ?? []).Index())
        {
            var field = $"{path}timeOfUse[{index}].";
            CheckPrice(window.PriceEurPerKwh, field + "priceEurPerKwh");
            foreach (var (hour, name) in new[] { (window.FromHour, "fromHour"), (window.ToHour, "toHour") })
            {
                Require.That(
                    hour is >= 0 and <= 24 && double.IsInteger(4 * hour),
                    field + name,
                    "must be a quarter of an hour from 0 to 24: 6.5 is 06:30."
                );
            }

            Require.That(
                window.FromHour != window.ToHour,
                field + "toHour",
                "equals fromHour. For the whole day, give 0 and 24."
            );
        }
    }

    private static void CheckFeedIn(decimal? rate, string field) =>
        Require.Between(rate, 0, 0.7, field, "euros per kWh, not cents: 0.1231 for 12.31 ct");

    private static void CheckAssumptions(AssumptionSpec given)
    {
        Require.Between(given.Inflation, -0.05, 0.2, "assumptions.inflation", Fraction);
        Require.Between(given.RealDiscountRate, -0.05, 0.3, "assumptions.realDiscountRate", Fraction);
        Require.Between(given.NominalDiscountRate, -0.05, 0.3, "assumptions.nominalDiscountRate", Fraction);
        Require.That(
            given.NominalDiscountRate is null || given.RealDiscountRate is null,
            "assumptions.nominalDiscountRate",
            "cannot go with realDiscountRate. Give one."
        );
        Require.Between(given.ElectricityPriceGrowth, -0.1, 0.2, "assumptions.electricityPriceGrowth", Fraction);
        Require.Between(given.BatteryPriceGrowth, -0.2, 0.2, "assumptions.batteryPriceGrowth", Fraction);
        Require.Between(given.BatteryUpkeepShare, 0, 0.1, "assumptions.batteryUpkeepShare", Fraction);
        Require.Between(given.PvFirstYearDegradation, 0, 0.1, "assumptions.pvFirstYearDegradation", Fraction);
        CheckAmount(given.DismantlingEur, "assumptions.dismantlingEur");
        HashSet<int> years = [];
        foreach (var (index, (year, rate)) in (given.InflationByYear ?? []).Index())
        {
            Require.That(
                year is >= 2000 and <= 2120 && years.Add(year),
                $"assumptions.inflationByYear[{index}].year",
                "must be from 2000 to 2120, each once."
            );
            Require.Between(rate, -0.05, 0.2, $"assumptions.inflationByYear[{index}].rate", Fraction);
        }

        Require.Between((double?)given.LifeYears, 5, 50, "assumptions.lifeYears", "years");
        Require.Between((double?)given.MinRemainingYears, 1, 30, "assumptions.minRemainingYears", "years");
        Require.Between(
            given.PvDegradationPerYear,
            0,
            0.05,
            "assumptions.pvDegradationPerYear",
            "a fraction, such as 0.005 for 0.5 %"
        );
        Require.Between(given.BatteryFadePerYear, 0, 0.2, "assumptions.batteryFadePerYear", Fraction);
        Require.Between(
            given.BatteryEndOfLifeHealth,
            0,
            0.95,
            "assumptions.batteryEndOfLifeHealth",
            "a fraction, such as 0.6 for 60 %"
        );
        Require.Between((double?)given.BatteryLifeYears, 1, 50, "assumptions.batteryLifeYears", "years");
        Require.Between(
            given.BatteryPriceEurPerKwh,
            0,
            5000,
            "assumptions.batteryPriceEurPerKwh",
            "euros per usable kWh, such as 500"
        );
        CheckCapacity(given.RetrofitUsableKwh, "assumptions.retrofitUsableKwh");
        CheckFeedIn(given.FeedInAfterTariffEurPerKwh, "assumptions.feedInAfterTariffEurPerKwh");
    }
}
