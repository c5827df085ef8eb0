"""What a reviewer should question in an application that is otherwise well formed."""
