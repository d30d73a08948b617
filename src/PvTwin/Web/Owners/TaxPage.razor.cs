using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Web.Owners;

/// <summary>The choice of VAT scheme, the way to the yearly statements, and the feed-in tariff.</summary>
public sealed partial class TaxPage
{
    private Outlook outlook = null!;

    public override string Title => Say(TaxPageWords.Title());

    private string? VatLead => outlook.VatSwitch is null ? null : Say(TaxPageWords.UnderStandardVat());

    private (string Label, string Href)? RecordSwitchLink =>
        MayManage ? (Say(TaxPageWords.RecordSwitch()), Home + "/timeline?record=vatRegimeChanged") : null;

    public override async Task LoadAsync()
    {
        var shown = await OutlookAsync();
        outlook = shown.Outlook;
    }

    /// <summary>One for each year that has begun, the latest first.</summary>
    private IEnumerable<(string Label, string Href, bool IsCurrent)> StatementChips()
    {
        var yearsSoFar = outlook.Years.Select(year => year.Year).Where(year => year <= outlook.AsOf.Year);
        return yearsSoFar.Reverse().Select(year => ($"{year}", Link($"/statement?year={year}"), IsCurrent: false));
    }
}
