using Microsoft.AspNetCore.Components;
using PvTwin.Model.Fleet;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Web.Owners;

/// <summary>
/// The one thing that an owner should know of next: an open alert, else the question of the VAT scheme, else the
/// nearest deadline.
/// </summary>
public sealed partial class NextStep
{
    /// <summary>The most pressing open alert, if there is any.</summary>
    [Parameter]
    public Alert? Alert { get; set; }

    [Parameter, EditorRequired]
    public Outlook Outlook { get; set; } = null!;

    /// <summary>Gives the address of another page of the system, such as <c>/tax</c>.</summary>
    [Parameter, EditorRequired]
    public Func<string, string> Link { get; set; } = null!;

    /// <summary>Whether to ask for the VAT scheme. Until it is known, a VAT deadline may go unnoticed.</summary>
    [Parameter]
    public bool AsksForScheme { get; set; }

    /// <summary>Whether the reader may acknowledge or snooze the alert.</summary>
    [Parameter]
    public bool MayAnswer { get; set; }

    private bool HasTask => Alert is not null || AsksForScheme;

    private Deadline? NextDeadline => Deadline.In(Outlook).FirstOrDefault();

    /// <summary>What other courses would be worth. It is folded away, while the action stays in sight.</summary>
    private string? Comparison => Alert?.Parts.Comparison is { } comparison ? Say(comparison) : null;
}
