using Microsoft.AspNetCore.Components;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

/// <summary>The courses that are open under standard VAT: a few side by side, and all of them in a table.</summary>
public sealed partial class VatChoices
{
    private const int SwitchesOnShortlist = 2;

    [Parameter, EditorRequired]
    public VatSwitch Advice { get; set; } = null!;

    private string[] Heads =>
        [
            Say(VatChoicesWords.CourseColumn()),
            Say(VatChoicesWords.DeclareBy()),
            Say(VatChoicesWords.Clawback()),
            Say(VatChoicesWords.GainColumn()),
        ];

    private static Message RatingOf(VatChoice choice) =>
        choice.IsRecommended ? VatChoicesWords.Recommended() : VatChoicesWords.Possible();

    private static Message NameOf(VatChoice choice)
    {
        var withdraws = choice.WithdrawOn is not null;
        if (choice.SwitchOn is not { } switchOn)
        {
            return withdraws ? VatChoicesWords.WithdrawAndStay() : VatChoicesWords.Stay();
        }

        return withdraws ? VatChoicesWords.WithdrawAndSwitch(switchOn) : VatChoicesWords.Switch(switchOn);
    }

    /// <summary>The best course, the nearest switches without a withdrawal, and changing nothing.</summary>
    private IEnumerable<VatChoice> Shortlist()
    {
        var recommended = Advice.Choices.Where(choice => choice.IsRecommended);
        var plainSwitches = Advice.Choices.Where(choice => choice is { SwitchOn: not null, WithdrawOn: null });
        var staying = Advice.Choices.Where(choice => choice is { SwitchOn: null, WithdrawOn: null });
        return recommended.Union(plainSwitches.Take(SwitchesOnShortlist)).Union(staying);
    }

    private string[] RowOf(VatChoice choice) =>
        [Say(NameOf(choice)), L.Day(choice.DeclareBy), L.Eur(choice.ClawbackEur, decimals: 2), L.Gain(choice.GainEur)];
}
