using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>What a field expects. Each entry completes the refusal of a number that is out of range.</summary>
internal sealed class UnitMessages : MessageSet<UnitMessages>
{
    /// <param name="symbol">A unit that is written alike in every language.</param>
    public static Message Symbol(string symbol) => Entry(en: $"{symbol}", de: $"{symbol}");

    public static Message Fraction(double example, double percent) =>
        Entry(en: $"a fraction, such as {example} for {percent} %", de: $"ein Anteil, etwa {example} für {percent} %");

    public static Message Years() => Entry(en: "years", de: "Jahre");

    public static Message DegreesNorth() => Entry(en: "degrees north, such as 51.46", de: "Grad Nord, etwa 51,46");

    public static Message DegreesEast() => Entry(en: "degrees east, such as 7.01", de: "Grad Ost, etwa 7,01");

    public static Message Kwp() => Entry(en: "kilowatts peak", de: "Kilowatt-Peak");

    public static Message ArrayKwp() =>
        Entry(en: "kilowatts peak, such as 9.8, not watts", de: "Kilowatt-Peak, etwa 9,8, nicht Watt");

    public static Message Tilt() => Entry(en: "degrees from the horizontal", de: "Grad gegenüber der Waagerechten");

    public static Message Azimuth() =>
        Entry(
            en: "degrees clockwise from north: 90 is east, 180 south",
            de: "Grad im Uhrzeigersinn ab Nord: 90 ist Ost, 180 Süd"
        );

    public static Message InverterKw() =>
        Entry(en: "kilowatts, near the peak power", de: "Kilowatt, nahe der Nennleistung");

    public static Message SpecificYield() =>
        Entry(en: "kWh per kWp and year, such as 950", de: "kWh je kWp und Jahr, etwa 950");

    public static Message ShareOfPeakPower() =>
        Entry(
            en: "a fraction of peak power, such as 0.7 for 70 %",
            de: "ein Anteil der Nennleistung, etwa 0,7 für 70 %"
        );

    public static Message BatteryKwh() => Entry(en: "kWh, such as 8.8, not Wh", de: "kWh, etwa 8,8, nicht Wh");

    public static Message BatteryKw() =>
        Entry(en: "kilowatts, such as 5, not watts", de: "Kilowatt, etwa 5, nicht Watt");

    public static Message StandbyWatts() => Entry(en: "watts, such as 15", de: "Watt, etwa 15");

    public static Message MaxStateOfCharge() =>
        Entry(en: $"a fraction above {Name("minStateOfCharge")}", de: "ein Anteil über dem niedrigsten Ladestand");

    public static Message KwhPerYear(int example) =>
        Entry(en: $"kWh per year, such as {example}", de: $"kWh im Jahr, etwa {example}");

    public static Message GrossEuros() => Entry(en: "euros, VAT included", de: "Euro einschließlich Umsatzsteuer");

    public static Message EurosPerYear() => Entry(en: "euros per year, such as 200", de: "Euro im Jahr, etwa 200");

    public static Message BaseFee() =>
        Entry(en: "euros per month, such as 12.50, not cents", de: "Euro im Monat, etwa 12,50, nicht Cent");

    public static Message ElectricityPrice() =>
        Entry(en: "euros per kWh, not cents: 0.32 for 32 ct", de: "Euro je kWh, nicht Cent: 0,32 für 32 ct");

    public static Message FeedInRate() =>
        Entry(en: "euros per kWh, not cents: 0.1231 for 12.31 ct", de: "Euro je kWh, nicht Cent: 0,1231 für 12,31 ct");

    public static Message BatteryPrice() =>
        Entry(en: "euros per usable kWh, such as 500", de: "Euro je nutzbarer kWh, etwa 500");

    public static Message LoanTerm() => Entry(en: "the term in years", de: "die Laufzeit in Jahren");

    public static Message YearUpToCommissioning() =>
        Entry(en: "a year up to that of commissioning", de: "ein Jahr bis zu dem der Inbetriebnahme");

    public static Message BuildingUnits() =>
        Entry(en: "the number of dwellings and business units", de: "die Zahl der Wohn- und Gewerbeeinheiten");

    public static Message MinutesIntoYear() =>
        Entry(en: "minutes after 1 January 00:00 UTC", de: "Minuten nach dem 1. Januar, 00:00 UTC");

    public static Message YearlyIrradiation() =>
        Entry(
            en: "values in W/m² that sum to a year's kWh/m²",
            de: "Werte in W/m², deren Summe die kWh/m² eines Jahres ergibt"
        );
}
