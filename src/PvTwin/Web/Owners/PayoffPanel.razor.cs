using Microsoft.AspNetCore.Components;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

/// <summary>The overview's headline: what is earned, how much of the outlay that is, and when it pays off.</summary>
public sealed partial class PayoffPanel
{
    /// <summary>Above this share, what is not metered is a matter of rounding.</summary>
    private const double FullyMeteredShare = 0.99995;

    [Parameter, EditorRequired]
    public Outlook Outlook { get; set; } = null!;

    private Payoff Payoff => Payoff.Of(Outlook.History);

    private Lifetime Lifetime => Outlook.Lifetime;

    private int ProgressPercent => (int)(100 * Math.Min(1, Payoff.Share ?? 0));

    private Message BasisNote =>
        Outlook.History.MeteredShare switch
        {
            0 => PayoffPanelWords.AllEstimated(),
            > FullyMeteredShare => PayoffPanelWords.AllMetered(),
            var share => PayoffPanelWords.PartlyMetered(L.Percent(share)),
        };

    private Message PutInNote =>
        Payoff.Share is null ? PayoffPanelWords.NothingPutIn() : PayoffPanelWords.OfAmountPutIn(L.Eur(Payoff.PutInEur));

    private Message PaybackLabel =>
        Lifetime.PaybackOn < Outlook.AsOf ? PayoffPanelWords.PaidOffSince() : PayoffPanelWords.PaysOffIn();

    private string PaybackMonth()
    {
        if (Lifetime.PaybackOn is { } day)
        {
            return L.Month(day);
        }

        var lastYear = Lifetime.HorizonOn.AddDays(-1).Year;
        return Say(PayoffPanelWords.NotBy(lastYear));
    }

    /// <summary>The likely range where the year is uncertain, and otherwise the time that payback takes.</summary>
    private string? PaybackNote()
    {
        var range = Outlook.Ranges?.PaybackOn;
        if (range?.P10 is { } earliest)
        {
            if (range.P90 is not { } latest)
            {
                return Say(PayoffPanelWords.PerhapsNever(earliest.Year));
            }

            if (earliest.Year != latest.Year)
            {
                return Say(PayoffPanelWords.LikelyBetween(earliest.Year, latest.Year));
            }
        }

        if (Lifetime.PaybackYears is null)
        {
            return null;
        }

        return Say(PayoffPanelWords.AfterYears(L.Number(Lifetime.PaybackYears, decimals: 1)));
    }
}
