using System.Text.Json.Nodes;
using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Sharing;
using PvTwin.Web.Forms;

namespace PvTwin.Web.Accounts;

/// <summary>
/// Shows the system that an invitation offers, and hands it over: to the visitor's account, or to a new one.
/// </summary>
public sealed partial class InvitationPage
{
    private Form acceptForm = null!;

    /// <summary>Null if the invitation cannot be used.</summary>
    private InvitationPreview? offer;

    /// <summary>Null until the offer is accepted.</summary>
    private HandedOver? handedOver;

    public override bool IsPublic => true;

    public override bool IsNarrow => true;

    public override string Title => Say(InvitationPageWords.Title());

    private string Token => (string)Request.Http.Request.RouteValues["token"]!;

    private bool IsSignedIn => Request.Account is not null;

    private string SignInAddress => $"/sign-in?back={Uri.EscapeDataString(Request.Path)}";

    public override async Task OpenAsync()
    {
        acceptForm = new Form(Request, "accept", IsSignedIn ? "keptAccess!" : "name! keptAccess!");
        try
        {
            offer = await HandOverOperations.PreviewAsync(new PreviewInvitation(Token), Request.Context);
            acceptForm.Showing(new { offer.KeptAccess });
        }
        catch (RefusalException refusal)
        {
            Request.Http.Response.StatusCode = refusal.Status;
        }
    }

    public override async Task ActAsync(string action)
    {
        var acceptance = acceptForm.Read<AcceptInvitation>(onto: new JsonObject { ["token"] = Token });
        var visitor = new Visitor(IsSignedIn ? Request.Caller : null);
        handedOver = await Request.WriteAsync(context => HandOverOperations.AcceptAsync(visitor, acceptance, context));

        if (handedOver.ApiKey is { } keyOfNewAccount)
        {
            await SignInAsync(handedOver.AccountId, ApiKey.Hash(keyOfNewAccount));
        }
    }

    private async Task SignInAsync(Guid accountId, string keySha256)
    {
        var sessionSecret = await Request.WriteAsync(context =>
            Task.FromResult(SignIns.Begin(accountId, keySha256, context))
        );
        await Request.SignInAsync(sessionSecret);
    }
}
