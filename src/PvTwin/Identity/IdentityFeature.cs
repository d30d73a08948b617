using PvTwin.Core;

namespace PvTwin.Identity;

/// <summary>Accounts, their keys, and browsers' sessions.</summary>
internal sealed class IdentityFeature : Feature
{
    public override void AddServices(IServiceCollection services, ServiceSettings settings)
    {
        services.AddAuthenticationCore(authentication =>
        {
            authentication.AddScheme<ApiKeyAuthentication>(ApiKeyAuthentication.SchemeName, displayName: null);
            authentication.DefaultScheme = ApiKeyAuthentication.SchemeName;
        });
        services.AddSingleton<Principals>();
        services.AddAuthorization();
        services.AddPushKeys();
    }

    public override void AddStorage(StorageLayout storage)
    {
        storage.Original<Account>("account");
        storage
            .Original<ApiKey>("api_key")
            .Duplicate(key => key.Sha256, configure: index => index.IsUnique = true)
            .Duplicate(key => key.AccountId)
            .Duplicate(key => key.PushSystemId!);

        // A restore would revive used links and ended sessions.
        storage
            .NotBackedUp<Ticket>("ticket")
            .Duplicate(ticket => ticket.AccountId)
            .Duplicate(ticket => ticket.ExpiresAt);
    }
}
