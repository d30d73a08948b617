using PvTwin.Formats.Json;
using PvTwin.Model.Twin.Facts;
using PvTwin.Web.Forms;
using PvTwin.Web.Requests;
using PvTwin.Web.Words;

namespace PvTwin.Web.Owners;

/// <summary>The form for each thing that an owner can record. A form is named after its event's type.</summary>
internal static class EventForms
{
    public const string MeterReading = "meterRead",
        Total = "energyTotalRecorded",
        Void = "periodVoided";

    private const string BatteryPapers = "model warrantyYears warrantyHealth",
        Battery = "effectiveOn! usableKwh! grossEur! powerKw " + BatteryPapers;
    private const string Figures = "generationKwh gridExportKwh gridImportKwh consumptionKwh";

    /// <summary>The most common first.</summary>
    public static OrderedDictionary<string, string> Fields { get; } =
        new()
        {
            ["tariffChanged"] = "effectiveOn! priceEurPerKwh! baseFeeEurPerMonth",
            ["costIncurred"] = "effectiveOn! grossEur! name! vatRate",
            [MeterReading] = $"on! {Figures} isNewDevice",
            [Total] = $"from! lastDay! {Figures}",
            ["recurringCostChanged"] = "effectiveOn! grossEurPerYear! name! vatRate",
            ["vatRegimeChanged"] = "effectiveOn! vatRegime!",
            ["systemWithdrawn"] = "effectiveOn!",
            ["incomeTaxOptedOut"] = "effectiveOn!",
            ["batteryInstalled"] = Battery,
            ["batteryReplaced"] = Battery,
            ["batteryCapacityMeasured"] = "effectiveOn! usableKwh!",
            ["arrayAdded"] = "effectiveOn! peakKwp! grossEur! tiltDeg azimuthDeg feedInEurPerKwh",
            ["consumerAdded"] = "effectiveOn! kind! kwhPerYear!",
            ["grantReceived"] = "effectiveOn! amountEur! name",
            ["loanTaken"] = "effectiveOn! amountEur! interestRate! years!",
            ["priceCapped"] = "effectiveOn! endsOn! priceEurPerKwh!",
            ["feedInModeChanged"] = "effectiveOn! feedInMode!",
            ["feedInCapChanged"] = "effectiveOn! feedInCap!",
            ["smartMeterInstalled"] = "effectiveOn! hasControlUnit",
            [Void] = "from! lastDay! reason",
            ["systemDecommissioned"] = "effectiveOn! grossEur",
        };

    public static Form For(PageRequest request, string type) => new(request, type, Fields[type]);

    /// <summary>For a what-if, without the fields that move no figure.</summary>
    public static Form Supposing(PageRequest request, string type) =>
        new(request, type, Fields[type].Replace(BatteryPapers, ""), isQuestion: true);

    public static OwnerEvent Read(Form form) => form.Read<OwnerEvent>(new() { [TwinJson.TypeField] = form.Name });

    /// <summary>People name a period's last day; the API takes the first day after it.</summary>
    public static T ReadPeriod<T>(Form form, DateOnly latestEnd, Locale words)
    {
        var json = form.Json();
        var (from, to) = (json["from"]!.As<DateOnly>(), json["lastDay"]!.As<DateOnly>().AddDays(1));
        form.Require(to > from, "lastDay", words.T("This lies before the first day.", "Das liegt vor dem ersten Tag."));
        form.Require(
            to <= latestEnd,
            "lastDay",
            words.T("This day is not over yet.", "Dieser Tag ist noch nicht vorbei.")
        );
        json.Remove("lastDay");
        json["to"] = Locale.Iso(to);
        return json.As<T>();
    }
}
