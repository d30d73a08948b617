using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Web.Forms;
using PvTwin.Web.Requests;

namespace PvTwin.Web.Accounts;

/// <summary>The admin's page: it opens accounts, and lets people back in who have lost their keys.</summary>
public sealed partial class AccountsPage
{
    private Form inviteForm = null!;
    private Page<Account> accounts = null!;
    private (string Link, string Key)? issued;

    public override string Title => Say(AccountsPageWords.Title());

    public override string Lead => Say(AccountsPageWords.Lead());

    private string[] Heads =>
        [
            Say(AccountsPageWords.NameColumn()),
            Say(AccountsPageWords.RoleColumn()),
            Say(AccountsPageWords.ActionColumn()),
        ];

    public override Task OpenAsync()
    {
        var isAdmin = Request.Caller.Role == Role.Admin;
        Refusal.Unless(isAdmin, StatusCodes.Status403Forbidden, AccountsPageWords.OnlyForAdmin());

        inviteForm = new Form(Request, "invite", "name! role!").Showing(new { Role = Role.Owner });
        return Task.CompletedTask;
    }

    public override Task ActAsync(string action) =>
        action == "recover" ? Request.WriteAsync(RecoverAsync) : Request.WriteAsync(InviteAsync);

    public override async Task LoadAsync()
    {
        var query = new PageQuery { Cursor = Request.Asked("cursor") };
        accounts = await AccountOperations.ListAsync(query, Request.Context);
    }

    private Task InviteAsync(OperationContext context)
    {
        var created = AccountOperations.Open(inviteForm.Read<CreateAccount>(), context);
        IssueLink(created.Id, created.ApiKey, context);
        return Task.CompletedTask;
    }

    private async Task RecoverAsync(OperationContext context)
    {
        var accountId = Request.Typed(HiddenFields.Subject) ?? "";
        var account = await AccountOperations.FindAsync(accountId, context);
        var newKey = await AccountOperations.RecoverAsync(accountId, context);
        IssueLink(account.Id, newKey.ApiKey, context);
    }

    private void IssueLink(Guid accountId, string apiKey, OperationContext context)
    {
        var path = SignIns.IssueLink(accountId, ApiKey.Hash(apiKey), context);
        issued = (Link: Request.Origin + path, Key: apiKey);
    }
}
