using Microsoft.AspNetCore.Components;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Words;
using PvTwin.Web.Charts;

namespace PvTwin.Web.Owners;

/// <summary>From when, at what price and in what size buying a battery pays.</summary>
public sealed partial class BatteryPurchaseCard
{
    private const string PriceAssumption = "assumptions.batteryPriceEurPerKwh";

    [Parameter, EditorRequired]
    public BatteryPurchase Of { get; set; } = null!;

    [Parameter, EditorRequired]
    public Outlook Outlook { get; set; } = null!;

    /// <summary>Where the owner can try a quote of their own.</summary>
    [Parameter, EditorRequired]
    public string WhatIfAddress { get; set; } = "";

    private Message Title =>
        Outlook.Battery is null ? BatteryPageWords.RetrofitTitle() : BatteryPageWords.ReplacementTitle();

    private (string Label, string Href) WhatIfLink => (Say(BatteryPageWords.TryQuote()), WhatIfAddress);

    private bool MayClaimWarranty =>
        Outlook.Battery?.Warranty?.Status is WarrantyStatus.Below or WarrantyStatus.HeadingBelow;

    private string BreakEvenMonth =>
        Of.BreakEvenOn switch
        {
            null => Say(BatteryPageWords.Never()),
            { } day when day <= Outlook.AsOf => Say(BatteryPageWords.Now()),
            { } day => L.Month(day),
        };

    private string? BreakEvenNote => Of.BreakEvenOn is null ? Say(BatteryPageWords.AtThatPrice()) : null;

    private List<Bar> BarsBySize => [.. Of.Sizes.Select(BarOf)];

    private Message SizeAndPrice()
    {
        var price = Outlook.Assumptions.First(assumption => assumption.Name == PriceAssumption);
        return BatteryPageWords.SizeAndPrice(L.Kwh(Of.UsableKwh, decimals: 1), L.Eur(price.Value as double?));
    }

    private Bar BarOf(SizeGain size) =>
        new(L.Kwh(size.UsableKwh, decimals: 1), size.GainEur, L.Gain(size.GainEur)) { Note = L.Month(size.BestOn) };
}
